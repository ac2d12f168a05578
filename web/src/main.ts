// Joins the form, the workers and the address bar.

import { copy, show } from "./answer";
import { byId, element, fill, sentence } from "./dom";
import { Engine, Stopped } from "./engine";
import { Form } from "./form";
import { GALLERY } from "./gallery";
import type { Answer, Catalog, Progress, Question } from "./protocol";
import { commandNamed, fromLink, fromWords, toLink } from "./question";
import * as typeset from "./typeset";

/** Milliseconds of quiet before an edit is read. */
const PAUSE = 120;
/** Browsers refuse longer addresses. */
const LONGEST_LINK = 1_000_000;

const status = byId("status", HTMLElement);

function problem(error: unknown): HTMLElement {
  return element("p", { className: "problem", role: "alert" }, sentence((error as Error).message));
}

class Page {
  private readonly form: Form;
  private readonly preview = byId("preview", HTMLElement);
  private readonly result = byId("result", HTMLElement);
  private readonly stopButton = byId("stop", HTMLButtonElement);
  private readonly linkButton = byId("link", HTMLButtonElement);
  private readonly bar = byId("progress", HTMLProgressElement);
  private pause: number | undefined;
  private running = 0;
  /** The question whose answer the solver holds. */
  private held: Question | undefined;

  /** Reading has a worker of its own, so that one can type beside long work. */
  constructor(
    private readonly catalog: Catalog,
    private readonly reader: Engine,
    private readonly solver: Engine,
  ) {
    this.form = new Form(catalog, () => {
      this.result.classList.add("stale");
      clearTimeout(this.pause);
      this.pause = setTimeout(() => void this.read(), PAUSE);
    });
    this.form.root.onsubmit = (event) => {
      event.preventDefault();
      void this.run(true);
    };
    this.stopButton.onclick = () => {
      this.solver.stop();
      byId("run", HTMLElement).focus();
    };
    this.linkButton.onclick = () => void copy(location.href).then(() => "The link is copied.", (error: Error) => sentence(error.message)).then((text) => fill(status, text));
    const cards = GALLERY.map(({ user, title, command: name, words }) => {
      const command = commandNamed(catalog, name);
      return element("li", {}, element("a", { href: toLink(command, fromWords(command, words)) }, element("b", {}, user), title));
    });
    fill(byId("gallery", HTMLElement), ...cards);
    window.onhashchange = () => this.follow();
    this.follow();
  }

  private follow(): void {
    if (!location.hash.includes("=")) return;
    try {
      this.form.question = fromLink(this.catalog, location.hash);
      void this.read().then(() => this.run(false));
    } catch (error) {
      this.solver.stop();
      fill(this.result, problem(error));
    }
  }

  private async read(): Promise<void> {
    this.reader.stop();
    this.form.clearProblems();
    const [question, empty] = [this.form.question, this.form.firstEmpty];
    // What is there is shown before the rest is typed.
    const inputs = empty ? question.inputs.slice(0, question.inputs.findIndex((input) => typeof input === "string" && !input.trim())) : question.inputs;
    if (inputs.length === 0 || (empty && this.form.command.inputs.some((input) => input.isLine))) return fill(this.preview);
    try {
      const { view, labels, summary } = await this.reader.ask("preview", { ...question, inputs });
      const items = view?.items.map((item, index) => typeset.item(item, undefined, labels?.[index])) ?? [];
      const body = view ? [element("dl", {}, typeset.ring(view), ...items), ...typeset.notes(view)] : [summary];
      fill(this.preview, !!(view ?? summary) && element("h2", {}, "Read as"), ...body);
    } catch (error) {
      if (!(error instanceof Stopped)) fill(this.preview, !this.form.showProblem((error as Error).message, false) && problem(error));
    }
  }

  /** Runs a question in the solver, with its progress on show. */
  private async solve(question: Question): Promise<Answer> {
    const [start, ticket] = [performance.now(), ++this.running];
    let latest: Progress | undefined;
    const tick = setInterval(() => {
      const count = latest?.total ? `, ${latest.done} of ${latest.total}` : "";
      fill(status, `${Math.floor((performance.now() - start) / 1000)} s: ${latest?.stage ?? "working"}${count}`);
      if (latest?.total) this.bar.value = latest.done / latest.total;
      else this.bar.removeAttribute("value");
      this.bar.hidden = this.stopButton.hidden = false;
    }, 200);
    let ending = "";
    this.held = undefined;
    try {
      const answer = await this.solver.ask("run", question, (progress) => (latest = progress));
      [this.held, ending] = [question, `Answered in ${((performance.now() - start) / 1000).toFixed(2)} s.`];
      return answer;
    } catch (error) {
      if (error instanceof Stopped) ending = "Stopped.";
      throw error;
    } finally {
      clearInterval(tick);
      if (ticket === this.running) {
        fill(status, ending);
        this.bar.hidden = this.stopButton.hidden = true;
      }
    }
  }

  private async run(isByUser: boolean): Promise<void> {
    const { command, question, firstEmpty } = this.form;
    if (firstEmpty) {
      fill(status, "An input is still empty.");
      return firstEmpty.box.focus();
    }
    const link = toLink(command, question);
    this.linkButton.hidden = link === undefined || link.length > LONGEST_LINK;
    const hash = this.linkButton.hidden ? "" : (link ?? "");
    if (isByUser && hash !== location.hash) history.pushState(null, "", hash || location.pathname);
    this.result.classList.add("stale");
    const certified = { ...question, flags: { ...question.flags, certificate: "1" } };
    const write = async (format: string, item?: number): Promise<string> => {
      const needed = format === "certificate" && !("certificate" in question.flags) ? certified : question;
      if (this.held !== needed && this.held !== certified) await this.solve(needed);
      return this.solver.ask("write", { format, item });
    };
    try {
      const answer = await this.solve(question);
      const plot = answer.attachments.includes("plot") ? await write("plot") : undefined;
      const hasCertificate = command.flags.some((flag) => flag.name === "certificate");
      fill(this.result, show(answer, plot, { formats: this.catalog.formats, hasCertificate, write }));
      this.result.classList.toggle("stale", JSON.stringify(this.form.question.flags) !== JSON.stringify(question.flags) || this.form.question.inputs.some((input, k) => input !== question.inputs[k]));
      // On a narrow screen the answer lies below the question.
      const top = this.result.getBoundingClientRect().top;
      if (top < 0 || top > 0.8 * innerHeight) byId("answer", HTMLElement).scrollIntoView();
    } catch (error) {
      if (error instanceof Stopped) return;
      clearTimeout(this.pause);
      this.form.showProblem((error as Error).message, true);
      this.result.classList.remove("stale");
      fill(this.result, problem(error));
    }
  }
}

async function start(): Promise<void> {
  const response = await fetch("bezout.wasm");
  if (!response.ok) throw new Error(`bezout.wasm could not be loaded: status ${response.status}`);
  const module = await WebAssembly.compile(await response.arrayBuffer());
  const [reader, solver] = [new Engine(module), new Engine(module)];
  const catalog = await solver.ask("catalog", {});
  fill(status);
  fill(byId("version", HTMLElement), `Bezout ${catalog.version}.`);
  byId("controls", HTMLFieldSetElement).disabled = false;
  new Page(catalog, reader, solver);
}

start().catch((error: unknown) => fill(status, problem(error)));
