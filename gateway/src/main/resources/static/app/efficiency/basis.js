import { addressChoice } from "../ui/choice.js";

/** Whether efficiencies are shown on net or gross calorific value. */
export function chosenBasis() {
  const [choice, control] = addressChoice("basis", "Calorific value", [
    ["net", "Net (NCV)"],
    ["gross", "Gross (GCV)"],
  ]);
  const net = choice === "net";
  return { net, control, name: net ? "NCV" : "GCV", column: net ? "NcvPct" : "GcvPct" };
}
