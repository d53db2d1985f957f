// @ts-check
// This script replays what Go recorded. It picks texts and shapes by cycle, and does none of the calculator's arithmetic.
"use strict";

/**
 * @typedef {{texts: string[], cycles: number[][], words: Record<number, number[]>, fields: Record<string, string[]>}} Recording
 * @typedef {{shapes: number[], caption?: string[], closeUp?: string, description: string, x: number, y: number, scale: number}} Scene
 * @typedef {{cycles: number[], scenes: Scene[], viewBox: string}} Film
 * @typedef {Record<string, string|undefined>} Parts the texts of the machine's parts, by name
 * @typedef {{state: Parts, word: Parts}} Moment
 * @typedef {(cycle: number, isPlaying: boolean) => string} View shows a cycle, and returns a few words on where that is
 */

/** @type {(root: ParentNode, selector: string) => HTMLElement[]} */
const all = (root, selector) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);
/** @type {(root: ParentNode, selector: string) => HTMLElement} */
const one = (root, selector) => all(root, selector)[0];
/** @type {(tag: string, text: string, className?: string) => HTMLElement} */
const element = (tag, text, className = "") => Object.assign(document.createElement(tag), { textContent: text, className });
/** @type {(phase: HTMLElement, cycle: number) => boolean} */
const covers = (phase, cycle) => Number(phase.dataset.from) <= cycle && cycle < Number(phase.dataset.to);

/** @type {{recording: Recording, films: Film[], hertz: number}} */
const data = JSON.parse(one(document, "#data").textContent ?? "");
const shapes = all(/** @type {HTMLTemplateElement} */ (one(document, "#shapes")).content, "svg > *");

/**
 * Returns a function that shows a figure at a cycle. At Infinity it is whole.
 * @param {HTMLElement} figure
 * @returns {(cycle: number) => void}
 */
function projector(figure) {
  const film = data.films?.[Number(figure.dataset.film)];
  if (!film) return () => {};
  const svg = one(figure, "svg");
  svg.setAttribute("viewBox", film.viewBox);
  let shown = film.scenes[film.scenes.length - 1];
  return cycle => {
    const scene = film.scenes[cycle === Infinity ? film.scenes.length - 1 : film.cycles.filter(frame => frame <= cycle).length];
    if (scene === shown) return;
    const old = /** @type {Element} */ (svg.lastElementChild);
    const group = /** @type {Element} */ (old.cloneNode());
    group.append(...scene.shapes.map(index => shapes[index].cloneNode(true)));
    svg.replaceChildren(group);
    if (scene.scale !== shown.scale && !matchMedia("(prefers-reduced-motion)").matches) ease(old, shown, group, scene);
    svg.setAttribute("aria-label", scene.description);
    one(figure, ".close-up").textContent = scene.closeUp ?? "";
    one(figure, "figcaption").textContent = (scene.caption ?? []).join("\n");
    shown = scene;
  };
}

/**
 * Zooms from one scene to the next, about the point that has the same place in both.
 * @type {(oldGroup: Element, from: Scene, newGroup: Element, to: Scene) => void}
 */
function ease(oldGroup, from, newGroup, to) {
  const ratio = to.scale / from.scale;
  const transformOrigin = `${(to.x - ratio * from.x) / (1 - ratio)}px ${(to.y - ratio * from.y) / (1 - ratio)}px`;
  const zoom = Math.min(Math.max(ratio, 0.1), 10); // a larger leap would be a blur
  /** @type {KeyframeAnimationOptions} */
  const timing = { duration: 600, easing: "ease-in-out", fill: "forwards" };
  /** @type {(group: Element, frame: (share: number) => {scale: number, opacity: number}) => Animation} */
  const animate = (group, frame) =>
    group.animate([0, 0.25, 0.5, 0.75, 1].map(share => ({ transformOrigin, ...frame(share) })), timing);
  for (const label of all(oldGroup, "text")) label.remove();
  for (const label of all(newGroup, "text")) label.animate({ opacity: [0, 0, 0, 0, 1] }, timing);
  newGroup.before(oldGroup);
  animate(oldGroup, share => ({ scale: zoom ** share, opacity: 1 - share })).onfinish = () => oldGroup.remove();
  animate(newGroup, share => ({ scale: zoom ** (share - 1), opacity: share }));
}

/**
 * Returns a function that brings a phase's figure, lines and working to a cycle. What is still to come is dimmed.
 * @param {HTMLElement} phase
 * @returns {(cycle: number) => void}
 */
function follower(phase) {
  const projectors = all(phase, "figure").map(projector);
  return cycle => {
    for (const project of projectors) project(cycle);
    for (const line of all(phase, "[data-cycle]")) line.classList.toggle("to-come", Number(line.dataset.cycle) > cycle);
    const row = all(phase, "tr:not(.to-come)").pop();
    const board = one(phase, ".board");
    board?.scrollTo(0, row && cycle !== Infinity ? row.offsetTop - board.clientHeight / 2 : 0);
  };
}

/** @returns {Moment[]} the machine at each cycle that was recorded */
function unpack() {
  const { texts, cycles, words } = data.recording;
  /** @type {(pairs: number[]) => Parts} */
  const partsOf = pairs => Object.fromEntries(pairs.flatMap((name, i) => i % 2 ? [] : [[texts[name], texts[pairs[i + 1]]]]));
  const described = Object.fromEntries(Object.entries(words).map(([address, pairs]) => [address, partsOf(pairs)]));
  /** @type {Parts} */
  let state = {};
  return cycles.map(([address, ...changes]) => {
    if (changes.length > 0) state = { ...state, ...partsOf(changes) };
    return { state, word: described[address] };
  });
}

/** @type {(root: HTMLElement, moments: Moment[], cycle: number) => void} */
function showMachine(root, moments, cycle) {
  for (const section of all(root, "section")) section.hidden = cycle >= moments.length;
  one(root, ".notice").hidden = cycle < moments.length;
  if (cycle >= moments.length) return;
  const parts = { ...moments[cycle].state, ...moments[cycle].word };
  const before = moments[Math.max(0, cycle - 1)].state;

  one(root, "ol").replaceChildren(...[-2, -1, 0, 1, 2].map(offset => {
    const { address = "", text = "", comment = "" } = moments[cycle + offset]?.word ?? {};
    const line = element("li", "");
    line.append(element("span", address), element("code", text), element("i", comment));
    if (offset === 0) line.setAttribute("aria-current", "step");
    return line;
  }));
  for (const part of all(root, "[data-part]")) part.textContent = parts[part.dataset.part ?? ""] ?? "";

  for (const register of all(root, "[data-register]")) {
    const name = register.dataset.register ?? "";
    const field = parts.operands?.includes(name) ? data.recording.fields[parts.field ?? ""][Number(parts.p)] : "";
    register.replaceChildren(...[...parts[name] ?? ""].map((digit, i, digits) => {
      const cell = element("span", digit);
      cell.classList.toggle("changed", digit !== before[name]?.[i]);
      cell.classList.toggle("field", field[i] === "f");
      cell.classList.toggle("pointer", "abc".includes(name) && digits.length - 1 - i === Number(parts.p));
      return cell;
    }));
  }
}

/**
 * The stepper shows the phase at the cycle, and the overview at the end. At its first cycle a phase is whole.
 * @type {(root: HTMLElement) => View}
 */
function stepperView(root) {
  const overview = one(root, ".overview");
  const phases = all(document, "#handout .phase").map(phase => /** @type {HTMLElement} */ (phase.cloneNode(true)));
  for (const phase of phases) phase.removeAttribute("id");
  for (const link of all(overview, "a")) link.setAttribute("href", `#cycle=${link.dataset.from}`);
  overview.after(...phases);
  const followers = phases.map(follower);
  const moments = unpack();
  return (cycle, isPlaying) => {
    const index = phases.findIndex(phase => covers(phase, cycle));
    const current = phases[index] ?? overview;
    for (const phase of [overview, ...phases]) phase.classList.toggle("away", phase !== current);
    followers[index]?.(cycle === Number(current.dataset.from) && !isPlaying ? Infinity : cycle);
    showMachine(one(root, ".machine"), moments, cycle);
    return current.querySelector("h3")?.textContent ?? "The end";
  };
}

/**
 * A lane shows the latest of its pictures that has begun, and its main one when it has finished.
 * @type {(lane: HTMLElement) => (cycle: number) => void}
 */
function laneView(lane) {
  const slides = all(lane, ".slide");
  const followers = slides.map(follower);
  return cycle => {
    const isOver = cycle >= Number(lane.dataset.to);
    const begun = slides.filter(slide => Number(slide.dataset.from) <= cycle);
    const current = isOver ? one(lane, ".main") : begun.pop() ?? slides[0];
    for (const slide of slides) slide.classList.toggle("away", slide !== current);
    followers[slides.indexOf(current)]?.(isOver ? Infinity : cycle);
    for (const phase of all(lane, ".status [data-from]")) phase.classList.toggle("away", !covers(phase, cycle));
    for (const ending of all(lane, ".at-end")) ending.classList.toggle("away", !isOver);
  };
}

/** @type {(root: HTMLElement) => View} */
function raceView(root) {
  const lanes = all(root, ".lane").map(laneView);
  return cycle => {
    for (const show of lanes) show(cycle);
    const isOver = all(root, ".at-end.away").length === 0;
    one(root, ".winner").classList.toggle("away", !isOver);
    return isOver ? one(root, ".winner").textContent ?? "" : "The race is on";
  };
}

/** A Player is a clock with its slider and buttons. */
class Player {
  /**
   * @param {HTMLElement} root
   * @param {View} view
   * @param {(cycle: number) => void} [onRest] is told where the user has left the clock
   */
  constructor(root, view, onRest) {
    this.root = root;
    this.view = view;
    this.onRest = onRest;
    this.slider = /** @type {HTMLInputElement} */ (one(root, "input"));
    this.end = Number(this.slider.max);
    this.cycle = this.end;
    this.frameRequest = 0; // while it plays
    this.restTimer = 0;

    this.slider.addEventListener("input", () => this.seek(this.slider.valueAsNumber, true));
    this.slider.addEventListener("change", () => this.seek(this.slider.valueAsNumber));
    one(root, ".start").addEventListener("click", () => this.seek(0));
    one(root, ".play").addEventListener("click", () => this.frameRequest ? this.seek(this.cycle) : this.play());
    for (const unit of all(root, "[data-unit]")) {
      all(unit, "button").forEach((button, i) => button.addEventListener("click", () => this.step(unit.dataset.unit ?? "", i > 0)));
    }
    this.show(this.end);
  }

  /** @param {number} cycle */
  show(cycle) {
    this.cycle = Math.max(0, Math.min(cycle, this.end));
    const place = this.view(this.cycle, this.frameRequest !== 0);
    const count = `cycle ${this.cycle} of ${this.end}`;
    this.slider.valueAsNumber = this.cycle;
    this.slider.setAttribute("aria-valuetext", count);
    one(this.root, "output").textContent = count;
    one(this.root, ".timeline").style.setProperty("--cycle", String(this.cycle));
    one(this.root, ".play").textContent = this.frameRequest ? "Pause" : "Play";
    for (const button of all(this.root, "[data-unit] button")) {
      button.setAttribute("aria-disabled", String(this.cycle === (button.previousElementSibling ? this.end : 0)));
    }
    const status = one(this.root, "[role=status]");
    if (!this.frameRequest && status.textContent !== place) status.textContent = place;
  }

  /**
   * Stops at a cycle. While more moves are likely, onRest waits, since browsers limit how often the address may change.
   * @param {number} cycle
   */
  seek(cycle, moreToCome = false) {
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    this.show(cycle);
    clearTimeout(this.restTimer);
    if (moreToCome) this.restTimer = setTimeout(() => this.onRest?.(this.cycle), 150);
    else this.onRest?.(this.cycle);
  }

  /**
   * Moves by a phase, a turn or an instruction, and reports whether there was one.
   * @param {string} unit
   * @param {boolean} forward
   */
  step(unit, forward, moreToCome = false) {
    const from = this.cycle;
    const stops = one(this.root, `[data-unit=${unit}]`).dataset.stops?.match(/\d+/g)?.map(Number) ?? [from - 1, from + 1];
    this.seek((forward ? stops.find(stop => stop > from) : stops.filter(stop => stop < from).pop()) ?? from, moreToCome);
    return this.cycle !== from;
  }

  play() {
    const speed = /** @type {HTMLSelectElement} */ (one(this.root, "select"));
    let position = this.cycle === this.end ? 0 : this.cycle;
    let then = performance.now();
    const frame = () => {
      const now = performance.now();
      position += (now - then) / 1000 * data.hertz * Number(speed.value);
      then = now;
      if (position >= this.end) return this.seek(this.end);
      this.frameRequest = requestAnimationFrame(frame);
      this.show(Math.floor(position));
    };
    frame();
  }

  /** Reports whether the player takes up a third of the window at least. */
  isInView() {
    const { top, bottom } = this.root.getBoundingClientRect();
    return Math.min(bottom, innerHeight) - Math.max(top, 0) > Math.min(innerHeight / 3, (bottom - top) / 2);
  }
}

/**
 * The arrow keys go to the player that is in view. Where they move nothing, they scroll the page as usual.
 * @type {(players: Player[], event: KeyboardEvent) => void}
 */
function pressArrow(players, event) {
  const direction = /^Arrow(.+)/.exec(event.key)?.[1];
  const focus = document.activeElement;
  if (!direction || event.altKey || event.ctrlKey || event.metaKey || focus instanceof HTMLSelectElement) return;
  const inView = players.filter(player => player.isInView());
  const player = inView.find(({ root }) => root.contains(focus)) ?? inView[0];
  const unit = direction === "Up" || direction === "Down" ? "phase" : event.shiftKey ? "turn" : "instruction";
  const moved = player?.step(unit, direction === "Right" || direction === "Down", event.repeat);
  if (moved || focus instanceof HTMLInputElement) event.preventDefault();
}

function start() {
  document.documentElement.classList.add("scripted");
  const root = one(document, "#stepper");
  const stepper = new Player(root, stepperView(root), cycle => history.replaceState(null, "", `#cycle=${cycle}`));
  const players = [stepper, ...all(document, "#race").map(race => new Player(race, raceView(race)))];
  const followAddress = () => {
    const cycle = /^#cycle=(\d+)$/.exec(location.hash)?.[1];
    if (cycle) stepper.seek(Number(cycle));
  };
  addEventListener("hashchange", followAddress);
  addEventListener("keydown", event => pressArrow(players, event));
  addEventListener("beforeprint", () => players[1]?.seek(Infinity));
  followAddress();
}

start();
