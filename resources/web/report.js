// Brings the report to life. It draws nothing itself: drawings.cpp supplies every shape and text, escaped.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);

function* pairsOf(list) {
  for (let at = 0; at < list.length; at += 2) yield [list[at], list[at + 1]];
}

// A spot is all the boxes of a hover map that show one text. They come in the order of reading.
function spotsOf(map) {
  const spots = new Map();
  let y = map.y;
  for (const [height, ...runs] of map.bands) {
    let x = map.x;
    for (const [text, width] of pairsOf(runs)) {
      if (text >= 0) {
        if (!spots.has(text)) spots.set(text, { text, boxes: [], left: x, right: x, top: y });
        const spot = spots.get(text);
        spot.boxes.push({ x, y, width, height });
        spot.left = Math.min(spot.left, x);
        spot.right = Math.max(spot.right, x + width);
        spot.bottom = y + height;
      }
      x += width;
    }
    y += height;
  }
  return [...spots.values()].sort((a, b) => a.bottom - b.bottom || a.left - b.left);
}

const middleOf = (spot) => ({ x: (spot.left + spot.right) / 2, y: (spot.top + spot.bottom) / 2 });

// Shows a chart's numbers under the pointer, on a tap, and by the arrow keys.
class Chart {
  constructor(element) {
    this.element = element;
    this.tip = element.querySelector(".tip");
    this.mark = document.createElementNS(element.querySelector("svg").namespaceURI, "g");
    this.mark.classList.add("mark");
    element.addEventListener("pointermove", (event) => event.pointerType === "touch" || this.pointAt(event));
    element.addEventListener("pointerleave", (event) => event.pointerType === "touch" || this.show(null));
    element.addEventListener("pointerup", (event) => this.pointAt(event));
    element.addEventListener("keydown", (event) => this.press(event));
    element.addEventListener("blur", () => this.show(null));
    addEventListener("resize", () => this.tipWidth === innerWidth || this.show(null));
  }

  // The layout that the style sheet shows.
  get picture() {
    return [...this.element.querySelectorAll("svg")].find((svg) => svg.getClientRects().length > 0);
  }

  get spots() {
    const maps = this.picture.dataset.maps;
    if (this.known?.maps !== maps)
      this.known = { maps, spots: JSON.parse(maps).flatMap((map) => spotsOf(data.maps[map])) };
    return this.known.spots;
  }

  get scale() {
    return this.picture.getBoundingClientRect().width / this.picture.viewBox.baseVal.width;
  }

  pointAt(event) {
    const corner = this.picture.getBoundingClientRect();
    const x = (event.clientX - corner.left) / this.scale;
    const y = (event.clientY - corner.top) / this.scale;
    const holds = (box) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
    this.show(this.spots.find((spot) => spot.boxes.some(holds)), { x, top: y - 12, bottom: y + 12 });
  }

  // The nearest spot above (-1) or below (1).
  neighbour(direction) {
    const from = middleOf(this.spot);
    const distance = (spot) => Math.hypot(middleOf(spot).x - from.x, 3 * (middleOf(spot).y - from.y));
    const isBeyond = (spot) => (direction > 0 ? middleOf(spot).y > this.spot.bottom : middleOf(spot).y < this.spot.top);
    return this.spots.filter(isBeyond).sort((a, b) => distance(a) - distance(b))[0];
  }

  press(event) {
    const spots = this.spots;
    const at = spots.indexOf(this.spot);
    const move = {
      ArrowRight: () => spots[at + 1],
      ArrowLeft: () => spots[Math.max(at - 1, 0)],
      ArrowDown: () => (at < 0 ? spots[0] : this.neighbour(1)),
      ArrowUp: () => (at < 0 ? spots[0] : this.neighbour(-1)),
      Home: () => spots[0],
      End: () => spots[spots.length - 1],
    }[event.key];
    if (event.key === "Escape") this.show(null);
    if (!move || event.altKey || event.ctrlKey || event.metaKey || spots.length === 0) return;
    event.preventDefault();
    const spot = move() ?? this.spot;
    this.show(spot, { x: middleOf(spot).x, top: spot.top, bottom: spot.bottom });
    this.mark.scrollIntoView({ block: "nearest" });
  }

  // The tip goes above `near`, or below it where the window has no room.
  show(spot, near) {
    if (spot !== this.spot) {
      this.spot = spot;
      this.tip.innerHTML = spot ? data.texts[spot.text].map((line) => `<div>${data.lines[line]}</div>`).join("") : "";
    }
    this.mark.remove();
    this.tip.style.left = 0;
    if (!spot) return;
    const area = spot.boxes.map((box) => `M${box.x} ${box.y}h${box.width}v${box.height}h${-box.width}z`).join("");
    const frame = `M${spot.left} ${spot.top}H${spot.right}V${spot.bottom}H${spot.left}z`;
    this.mark.innerHTML = `<path d="${area}"/><path d="${frame}"/>`;
    this.picture.append(this.mark);
    const room = this.element.getBoundingClientRect();
    const { width, height } = this.tip.getBoundingClientRect();
    const above = near.top * this.scale - height - 4;
    this.tip.style.left = `${Math.max(0, Math.min(near.x * this.scale - width / 2, room.width - width))}px`;
    this.tip.style.top = `${room.top + above >= 0 ? above : near.bottom * this.scale + 4}px`;
    this.tipWidth = innerWidth;
  }
}

// Frames behind a slider: the steps of an algorithm, or the moments of a schedule.
class Reel {
  constructor(element, frames, chart) {
    Object.assign(this, { element, frames, chart });
    this.captions = [...element.querySelector(".captions").children];
    this.slider = element.querySelector("input");
    this.back = element.querySelector(".back");
    this.forward = element.querySelector(".forward");
    this.last = this.captions.length - 1;
    this.slider.max = this.last;
    const goTo = (frame) => {
      this.pause();
      this.show(frame);
    };
    this.slider.addEventListener("input", () => goTo(this.slider.valueAsNumber));
    this.back.addEventListener("click", () => goTo(this.frame - 1));
    this.forward.addEventListener("click", () => goTo(this.frame + 1));
    element.querySelector(".play").addEventListener("click", () => (this.timer ? this.pause() : this.play()));
    element.classList.add("live");
    goTo(0);
    if (element.querySelector("h3")) addEventListener("beforeprint", () => this.illustrateSteps(), { once: true });
  }

  illustrateSteps() {
    this.captions.forEach((caption, frame) => {
      const svg = this.chart.element.querySelector(".wide").cloneNode(true);
      svg.replaceChildren(svg.firstElementChild);
      this.draw(svg, frame);
      caption.append(svg);
    });
  }

  draw(svg, frame) {
    const { shapes, maps } = this.frames[svg.getAttribute("class")][frame];
    const parts = [...pairsOf(shapes)].flatMap(([first, count]) => data.parts.slice(first, first + count));
    svg.firstElementChild.innerHTML = parts.join("");
    svg.dataset.maps = JSON.stringify(maps);
  }

  play() {
    if (this.frame === this.last) this.show(0);
    this.setTimer(setInterval(() => {
      this.show(this.frame + 1);
      if (this.frame === this.last) this.pause();
    }, this.frames.milliseconds));
  }

  pause() {
    clearInterval(this.timer);
    this.setTimer(null);
  }

  setTimer(timer) {
    this.timer = timer;
    this.element.classList.toggle("playing", timer !== null);
    // A screen reader could not keep up with playback.
    this.captions[0].parentElement.setAttribute("aria-live", timer === null ? "polite" : "off");
  }

  show(wanted) {
    this.frame = Math.max(0, Math.min(wanted, this.last));
    this.slider.value = this.frame;
    this.slider.setAttribute("aria-valuetext", this.captions[this.frame].firstElementChild.textContent);
    // Really disabled, a button would lose the keyboard's focus.
    this.back.setAttribute("aria-disabled", this.frame === 0);
    this.forward.setAttribute("aria-disabled", this.frame === this.last);
    this.captions.forEach((caption, frame) => caption.classList.toggle("current", frame === this.frame));
    this.chart.show(null);
    for (const svg of this.chart.element.querySelectorAll("svg")) this.draw(svg, this.frame);
  }
}

const charts = new Map([...document.querySelectorAll(".chart")].map((element) => [element, new Chart(element)]));
document.querySelectorAll(".reel").forEach((element, index) => {
  new Reel(element, data.reels[index], charts.get(element.querySelector(".chart")));
});
