import { call } from "../core/api.js";
import { useAction } from "../core/resource.js";
import { signIn, signOutReason } from "../core/token.js";
import { submitting, typed } from "../ui/fields.js";
import { Failure, Notice } from "../ui/messages.js";
import { html, useState } from "../vendor.js";

export function SignIn() {
  const [text, setText] = useState("");
  const action = useAction();
  const submit = () =>
    action.run(async () => {
      const secret = text.trim();
      await call("/boilers", { secret });
      signIn(secret);
    });
  return html`<main class="sign-in">
    <form class="card" onSubmit=${submitting(submit)}>
      <h1 class="brand"><img src="/icon.svg" alt="" />Fireside</h1>
      <p class="muted">Boiler cleanliness, soot-blowing advice and efficiency.</p>
      ${signOutReason && !action.error && html`<${Notice} tone="attention">${signOutReason}<//>`}
      <label class="field">
        <span>Access token</span>
        <input
          type="password"
          name="token"
          required
          pattern=".*\\S.*"
          autofocus
          autocomplete="current-password"
          value=${text}
          onInput=${typed(setText)}
        />
        <small>Ask your administrator for one. The server says where its first token is when it starts.</small>
      </label>
      <${Failure} error=${action.error} />
      <button class="primary" disabled=${action.busy}>Sign in</button>
    </form>
  </main>`;
}
