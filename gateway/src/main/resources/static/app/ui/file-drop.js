import { significant } from "../core/quantities.js";
import { html, useState } from "../vendor.js";
import { Icon, IconButton } from "./icon.js";

/** Gathers files, dropped or picked. A file replaces one of its name. @param {{files: File[], onChange: (files: File[]) => void, title: string, about: string}} props */
export function FileDrop({ files, onChange, title, about }) {
  const [over, setOver] = useState(false);
  const add = (/** @type {FileList | null | undefined} */ list) => {
    const added = [...(list ?? [])];
    onChange([...files.filter((file) => !added.some(({ name }) => name === file.name)), ...added]);
  };
  const onDragOver = (/** @type {DragEvent} */ event) => {
    event.preventDefault();
    setOver(true);
  };
  const onDrop = (/** @type {DragEvent} */ event) => {
    event.preventDefault();
    setOver(false);
    add(event.dataTransfer?.files);
  };
  const onPick = (/** @type {{target: HTMLInputElement}} */ { target }) => {
    add(target.files);
    target.value = "";
  };
  return html`<label
      class="drop ${over ? "over" : ""} ${files.length ? "slim" : ""}"
      onDragOver=${onDragOver}
      onDragLeave=${() => setOver(false)}
      onDrop=${onDrop}
    >
      <input type="file" multiple class="unseen" onChange=${onPick} />
      <${Icon} name="upload" /><strong>${title}</strong><span class="muted">${about}</span>
    </label>
    ${
      files.length > 0 &&
      html`<ul class="files">
        ${files.map(
          (file) =>
            html`<li>
              ${file.name}<span class="muted">${significant(file.size / 1000, 2)} kB</span>
              <${IconButton}
                name="close"
                label="Remove ${file.name}"
                onClick=${() => onChange(files.filter((other) => other !== file))}
              />
            </li>`,
        )}
      </ul>`
    }`;
}
