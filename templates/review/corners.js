// Marks the middles of a sheet's four codes on its picture, as shares of the picture's width and height.
const canvas = document.getElementById("corners");
const USUAL_CORNERS = [[0.1, 0.07], [0.9, 0.07], [0.9, 0.93], [0.1, 0.93]];
const MOVES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function startMarking(placing) {
  const field = placing.elements.corners;
  const corners = field.value.split(" ").filter(Boolean).map((pair) => pair.split(",").map(Number));

  function show() {
    for (const pin of canvas.querySelectorAll(".pin")) pin.remove();
    corners.forEach(([x, y], index) => {
      const pin = Object.assign(document.createElement("span"), { className: "pin", textContent: index + 1 });
      Object.assign(pin.style, { left: `${100 * x}%`, top: `${100 * y}%` });
      canvas.append(pin);
    });
    const inside = (share) => Math.min(1, Math.max(0, share)).toFixed(4);
    field.value = corners.map((corner) => corner.map(inside).join(",")).join(" ");
  }

  // Once there are four, a click moves the nearest.
  function place(x, y) {
    const distances = corners.map(([left, top]) => Math.hypot(left - x, top - y));
    const index = corners.length < 4 ? corners.length : distances.indexOf(Math.min(...distances));
    corners[index] = [x, y];
  }

  canvas.addEventListener("click", (event) => {
    const box = canvas.querySelector("img").getBoundingClientRect();
    place((event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height);
    show();
  });
  canvas.addEventListener("keydown", (event) => {
    if (event.key === " " && corners.length < 4) {
      place(...USUAL_CORNERS[corners.length]);
    } else if (event.key in MOVES && corners.length) {
      const step = event.shiftKey ? 0.03 : 0.004;
      corners.push(corners.pop().map((share, axis) => share + step * MOVES[event.key][axis]));
    } else if (event.key === "Backspace") {
      corners.pop();
    } else if (event.key === "Enter" && !event.repeat) {
      placing.querySelector(".primary").click();
    } else {
      return;
    }
    event.preventDefault();
    show();
  });
  document.getElementById("clear-corners").addEventListener("click", () => {
    corners.length = 0;
    show();
  });
  show();
}

if (canvas) startMarking(document.getElementById("placing"));
