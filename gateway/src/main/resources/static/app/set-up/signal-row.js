import { at } from "../core/paths.js";
import { significant } from "../core/quantities.js";
import { Select, typed } from "../ui/fields.js";
import { Badge } from "../ui/messages.js";
import { html } from "../vendor.js";

export const TAG_LIST = "known-tags";

/** The suggestions of every tag input; a browser searches their descriptions too. @param {{tags: Api.Tag[]}} props */
export function TagList({ tags }) {
  const label = (/** @type {Api.Tag} */ tag) =>
    `${tag.description ?? ""} about ${significant(tag.median, 3)} ${tag.unit ?? ""}`.trim();
  return html`<datalist id=${TAG_LIST}>
    ${tags.map((tag) => html`<option value=${tag.tag} label=${label(tag)} />`)}
  </datalist>`;
}

/** @param {Api.Signal} signal @param {Api.Tag | undefined} tag @param {Api.Role["units"]} units @param {boolean} tagsKnown */
function doubtAbout(signal, tag, units, tagsKnown) {
  if (!signal.tag) return null;
  if (!tag && tagsKnown) return "Not in the history";
  if (!signal.unit) return "Left out until it has a unit";
  const { minimum, maximum } = units.find(({ unit }) => unit === signal.unit) ?? {};
  const impossible = tag?.median != null && (tag.median < (minimum ?? -Infinity) || tag.median > (maximum ?? Infinity));
  return impossible ? `Not possible in ${signal.unit}` : null;
}

/** @param {import("./editor.js").Editing & {path: string, label: string, units: Api.Role["units"], guess?: Api.Match}} props */
export function SignalRow({ form, tags, path, label, units, guess }) {
  /** @type {Api.Signal} */
  const signal = at(form.value, path) ?? {};
  const tag = tags.find((known) => known.tag.toLowerCase() === signal.tag?.trim().toLowerCase());
  const unchanged = guess !== undefined && guess.tag === signal.tag;
  const doubt = doubtAbout(signal, tag, units, tags.length > 0) ?? (unchanged && guess.tagGuessed && "Guessed: check");
  const guessed = unchanged && guess.unitGuessed && guess.unit === signal.unit;
  const setTag = (/** @type {string} */ name) =>
    form.set(path, name ? { ...(units.length === 1 && { unit: units[0].unit }), ...signal, tag: name } : undefined);
  return html`<tr>
    <th scope="row">${label}</th>
    <td>
      <input
        type="text"
        name="${path}.tag"
        aria-label="${label}: tag"
        autocomplete="off"
        list=${TAG_LIST}
        value=${signal.tag ?? ""}
        aria-invalid=${Boolean(form.faultyPath?.startsWith(path))}
        onInput=${typed(setTag)}
      />
    </td>
    <td>
      ${signal.tag && html`<${Select} name="${path}.unit" aria-label="${label}: unit" value=${signal.unit} choices=${units.map(({ unit }) => [unit, unit])} onChange=${(/** @type {string} */ unit) => form.set(`${path}.unit`, unit)} />`}
    </td>
    <td class="numeric">${tag && `${significant(tag.low, 3)} to ${significant(tag.high, 3)}`}</td>
    <td>
      <span class="muted">${tag?.description}</span>
      ${doubt ? html`<${Badge} tone="attention" icon="warning">${doubt}<//>` : guessed && html`<${Badge} icon="unknown">Unit guessed<//>`}
    </td>
  </tr>`;
}

/** @param {{children: unknown}} props */
export function SignalTable({ children }) {
  return html`<div class="scrolls">
    <table class="signals">
      <thead>
        <tr>
          <th>Signal</th>
          <th>Tag</th>
          <th>Unit</th>
          <th class="numeric">Usual values</th>
          <th>Remarks</th>
        </tr>
      </thead>
      <tbody>
        ${children}
      </tbody>
    </table>
  </div>`;
}
