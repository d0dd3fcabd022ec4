// The slider over l/λ. Every frame was computed when the page was built.
import { byId, data, unpack } from "./page.js";

export async function setUpExplorer() {
  if (!data.explorer) return;
  const frames = await unpack(data.explorer);
  const slider = byId("slider");
  slider.max = frames.length - 1;
  slider.oninput = () => {
    const frame = frames[slider.value];
    for (const name of ["ratio", "resistance", "directivity", "resonance"]) byId(`shown-${name}`).textContent = frame[name];
    for (const name of ["current", "pattern"]) byId(`shown-${name}`).innerHTML = frame[name];
    slider.setAttribute("aria-valuetext", frame.ratio);
  };
  slider.oninput();
}
