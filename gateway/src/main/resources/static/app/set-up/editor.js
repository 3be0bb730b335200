import { ApiError, call } from "../core/api.js";
import { useAction, useResource } from "../core/resource.js";
import { boilerPath } from "../core/route.js";
import { formOf, submitting } from "../ui/fields.js";
import { Failure, Notice } from "../ui/messages.js";
import { Loaded } from "../ui/states.js";
import { html, useState } from "../vendor.js";
import { withoutOpenSignals } from "./definition.js";
import { TagList } from "./signal-row.js";

/** @typedef {{form: import("../ui/fields.js").Form, tags: Api.Tag[]}} Editing */

/** Edits a stored definition. Fields that no form shows are kept. @param {import("../core/session.js").PageProps & {children: (editing: Editing) => unknown}} props */
export function Editor({ boiler, session, children }) {
  const path = boilerPath(boiler);
  const stored = useResource(path);
  const tags = useResource(`${path}/tags`).data?.tags ?? [];
  const [draft, setDraft] = useState(/** @type {Api.Definition | undefined} */ (undefined));
  const action = useAction();

  const save = () =>
    action.run(async () => {
      if (JSON.stringify(await call(path)) !== JSON.stringify(stored.data)) {
        throw new ApiError(409, {
          detail: "Someone has changed this boiler since you opened the page. Reload it, and make your change again.",
        });
      }
      await call(path, { method: "PUT", body: withoutOpenSignals(draft ?? stored.data) });
      stored.reload();
      session.reloadBoilers();
    });
  const edit = (/** @type {Api.Definition} */ edited) => {
    setDraft(edited);
    if (action.done) action.reset();
  };
  return html`<${Loaded} resource=${stored}>
    ${(/** @type {Api.Definition} */ definition) =>
      html`<form class="stack" onSubmit=${submitting(save)}>
        ${!session.mayConfigure && html`<${Notice}>Your token may look at these settings. An engineer's may change them.<//>`}
        <${TagList} tags=${tags} />
        <fieldset class="stack" disabled=${!session.mayConfigure}>
          ${children({ form: formOf(draft ?? definition, edit, action.error), tags })}
        </fieldset>
        ${
          draft &&
          html`<div class="action-bar">
            <${Failure} error=${action.error} />
            <span role="status" class="muted">${action.done ? "Saved." : "There are unsaved changes."}</span>
            <button class="primary" disabled=${action.busy || action.done}>Save</button>
          </div>`
        }
      </form>`}
  <//>`;
}
