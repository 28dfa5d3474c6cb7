/* global make, download, drawPdf */
/* exported showHandIn */
"use strict";

/**
 * A hand-in is a stranger's file. Its text is set as text, and its pictures and pages are only
 * painted, so that nothing in it can run or load anything.
 * @param {ShownFile} file
 * @param {AbortSignal} signal given when it is no longer on show
 */
function showHandIn({ name, original, text, pictures, isPdf, note }, signal) {
  const save = make("button", { type: "button", className: "link", ariaLabel: `Save ${name}`, hidden: original.blob.size === 0 }, "Save");
  save.addEventListener("click", () => download(original));
  const shown = make("div", { className: "handed-file" }, make("p", {}, make("strong", {}, name), " ", save));
  /** @param {string} words */
  const remark = (words) => make("p", { className: "bad" }, `${words}.`);
  if (note) shown.append(remark(note));
  if (text.trim()) shown.append(make("pre", {}, text));

  for (const { blob } of pictures) {
    const picture = make("img", { src: URL.createObjectURL(blob), alt: `A picture in ${name}` });
    let quarters = 0;
    const turn = make("button", { type: "button", className: "link" }, "Turn the picture");
    turn.addEventListener("click", () => {
      picture.style.rotate = `${90 * ++quarters}deg`;
      picture.classList.toggle("on-its-side", quarters % 2 === 1);
    });
    picture.addEventListener("error", () => {
      turn.remove();
      picture.replaceWith(remark("This browser cannot show this picture; save it, and open it in a viewer"));
    });
    signal.addEventListener("abort", () => URL.revokeObjectURL(picture.src));
    shown.append(turn, picture);
  }
  if (isPdf) {
    drawPdf(original.blob, name, shown, signal).catch((error) => {
      if (!signal.aborted) shown.append(remark(`Not all of this PDF can be shown: ${error.message.replace(/\.$/, "")}`));
    });
  }
  return shown;
}
