// Runs one long job at a time, with a bar and a way to stop it.
import { job } from "../common/api.js";
import { button } from "../common/controls.js";
import { h } from "../common/dom.js";

export class Progress {
  #running = null;
  #words = h("span");
  #bar = h("progress");
  node = h(
    "div.progress.side",
    { hidden: true },
    h("label", {}, this.#words, this.#bar),
    button("Stop", () => this.#running.abort()),
  );

  /** Drop the running job, if any; its `run` then resolves to null. */
  drop() {
    this.#running?.abort();
    this.#running = null;
    this.node.hidden = true;
  }

  async run(route, asked, files) {
    this.drop();
    const running = (this.#running = new AbortController());
    this.#show({ stage: files ? "Sending the files" : "Starting", total: 0 });
    this.node.hidden = false;
    this.node.scrollIntoView({ block: "nearest" });
    const reply = await job(route, asked, files, (progress) => this.#show(progress), running.signal);
    if (this.#running !== running) return null;
    this.drop();
    return reply;
  }

  #show({ stage, done, total }) {
    this.#words.textContent = total ? `${stage}: ${done} of ${total}` : `${stage}…`;
    if (total) Object.assign(this.#bar, { max: total, value: done });
    else this.#bar.removeAttribute("value");
  }
}
