import { amend, route } from "../core/route.js";
import { html, useEffect, useState } from "../vendor.js";
import { Fields, formOf, submitting } from "./fields.js";

/** The fields' numbers as they stand in the address. @param {import("./fields.js").Field[]} fields */
export function addressValues(fields) {
  const given = fields.map(({ path }) => /** @type {const} */ ([path, Number(route.value.query[path] || NaN)]));
  return Object.fromEntries(given.filter(([, value]) => Number.isFinite(value)));
}

/** Numbers that are put into the address when the form is sent. @param {{fields: import("./fields.js").Field[], submit: string, error?: import("../core/api.js").ApiError}} props */
export function AddressForm({ fields, submit, error }) {
  const sent = addressValues(fields);
  const [draft, setDraft] = useState(sent);
  useEffect(() => setDraft(sent), [JSON.stringify(sent)]);
  const send = () => amend(Object.fromEntries(fields.map(({ path }) => [path, draft[path]])));
  return html`<form class="address-form" onSubmit=${submitting(send)}>
    <${Fields} form=${formOf(draft, setDraft, error)} fields=${fields} />
    <button>${submit}</button>
  </form>`;
}
