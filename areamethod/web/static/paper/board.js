// The uploaded page, with what was read drawn over it. Axes are marked on it, and spans drawn again.
import { fill, h, svg } from "../common/dom.js";
import { pinsOf } from "../common/feedback.js";
import { Axis, KEYBOARD_HELP, Pen } from "../common/pen.js";

export class Board {
  #image = svg("image", { preserveAspectRatio: "none" });
  #read = svg("g", { class: "read" });
  #fresh = svg("g", { class: "fresh" });
  #surface = svg(
    "svg",
    { class: "board", viewBox: "0 0 1 1", "aria-label": `Your page. ${KEYBOARD_HELP}` },
    this.#image,
    this.#read,
    this.#fresh,
  );
  #tool = null;
  #pen = new Pen(this.#surface, {
    down: (place) => this.#tool?.down?.(place),
    move: (place) => this.#tool?.move?.(place),
    up: (place) => this.#tool?.up?.(place),
    single: () => !this.#tool?.move,
  });
  node = h("div.pad-box", {}, this.#surface, h("p.hint.key-help", {}, KEYBOARD_HELP));
  axes = {};

  show({ picture, lines, parts }) {
    const { url, width, height } = (this.picture = picture);
    this.#surface.setAttribute("viewBox", `0 0 ${width} ${height}`);
    for (const [name, value] of Object.entries({ href: url, width, height })) this.#image.setAttribute(name, value);
    this.axes = Object.fromEntries(Object.entries(picture.axes).map(([name, ends]) => [name, new Axis(ends)]));
    const radius = (10 * width) / (this.#surface.clientWidth || 600);
    fill(
      this.#read,
      Object.entries(this.axes).map(([name, axis]) =>
        svg(
          "g",
          { "data-tone": name },
          pinsOf(
            parts.find((part) => part.name === name),
            axis,
            radius,
          ),
          (lines[name] ?? []).map((line) => axis.line(line)),
        ),
      ),
    );
    this.use(null);
  }

  /** A tool hears `down`, `move` and `up` with places on the picture. Without one, a finger scrolls the page. */
  use(tool, axis = null) {
    this.#pen.endLine();
    this.#tool = tool;
    this.#pen.enabled = Boolean(tool);
    this.#surface.classList.toggle("armed", Boolean(tool));
    this.#surface.setAttribute("tabindex", tool ? 0 : -1);
    this.draw([]);
    if (!tool) return;
    const { width, height } = this.picture;
    this.#pen.home(axis ? axis.place([0, 0]) : [width / 2, height / 2], axis ? axis.length / 100 : width / 200);
    this.focus();
  }

  focus() {
    this.#surface.focus({ preventScroll: true });
  }

  /** Lines through places on the picture; with `dotted`, each place is ringed. */
  draw(lines, dotted = false) {
    const r = this.picture.width / 110;
    fill(
      this.#fresh,
      lines.map((line) => [
        svg("polyline", { points: line.join(" ") }),
        dotted && line.map(([cx, cy]) => svg("circle", { cx, cy, r })),
      ]),
    );
  }
}
