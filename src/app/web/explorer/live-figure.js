/* global byId, make */
/* exported LiveFigure */
"use strict";

/** A figure of the lesson, which the engine draws anew as its knobs move by pointer or slider. */
class LiveFigure {
  static glideMilliseconds = 450;

  /**
   * @param {Engine} engine
   * @param {(setting: number[]) => void} onMove
   */
  constructor(engine, onMove) {
    this.engine = engine;
    this.onMove = onMove;
    this.picture = byId("lesson-picture", HTMLElement);
    /** What the engine is asked about. */
    this.subject = { options: {}, screen: "" };
    /** @type {Knob[]} */
    this.knobs = [];
    /** @type {HTMLInputElement[]} */
    this.sliders = [];
    /** Where the knobs were when they last began to glide, and where they are drawn now. */
    this.glide = { from: [0], since: 0, shown: [0] };
    /** @type {Answers["drawing"] | null} */
    this.drawing = null;
    this.isDrawing = false;
    /** @type {AudioContext | null} */
    this.audio = null;

    this.picture.addEventListener("pointerdown", (event) => {
      this.picture.setPointerCapture(event.pointerId);
      // A finger may have come down only to scroll.
      if (event.pointerType !== "touch") this.follow(event);
    });
    this.picture.addEventListener("pointerup", (event) => this.picture.hasPointerCapture(event.pointerId) && this.follow(event));
    this.picture.addEventListener("pointermove", (event) => this.picture.hasPointerCapture(event.pointerId) && this.follow(event));
  }

  setting() {
    return this.sliders.map(({ valueAsNumber }) => valueAsNumber);
  }

  /**
   * @param {object} options of the lesson
   * @param {LessonScreen} screen
   * @param {number[] | undefined} setting from an earlier visit
   */
  open(options, { id, knobs }, setting) {
    this.subject = { options, screen: id };
    this.knobs = knobs;
    this.drawing = null;
    this.silence();
    this.sliders = knobs.map(({ least, most, start }, index) =>
      make("input", { type: "range", min: String(least), max: String(most), value: String(setting?.[index] ?? start) }),
    );
    const labels = knobs.map(({ name }, index) => make("label", {}, make("span", { innerHTML: `${name}: ` }, make("b")), this.sliders[index]));
    for (const slider of this.sliders) slider.addEventListener("input", () => this.move([]));
    byId("lesson-knobs", HTMLElement).replaceChildren(...labels);
    byId("lesson-invitation", HTMLElement).textContent = `Drag on the figure, or use the ${knobs.length > 1 ? "sliders" : "slider"}.`;
    this.glide = { from: this.setting(), since: 0, shown: this.setting() };
    this.draw();
  }

  /** @param {PointerEvent} event */
  follow({ clientX, clientY }) {
    const toFigure = this.picture.querySelector("svg")?.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toFigure);
    const [nearest] = [...(this.drawing?.spots ?? [])].sort((a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y));
    if (nearest?.sets.some(([knob, value]) => this.sliders[knob].valueAsNumber !== value)) this.move(nearest.sets);
  }

  /** @param {[number, number][]} sets each a knob, and its new value */
  move(sets) {
    for (const [knob, value] of sets) this.sliders[knob].valueAsNumber = value;
    const isStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.glide = { ...this.glide, from: this.glide.shown, since: isStill ? 0 : performance.now() };
    this.onMove(this.setting());
    this.draw();
  }

  positions() {
    const share = this.glide.since ? Math.min(1, (performance.now() - this.glide.since) / LiveFigure.glideMilliseconds) : 1;
    const left = (1 - share) ** 2;
    return this.setting().map((value, knob) => (this.knobs[knob].glides ? value + left * (this.glide.from[knob] - value) : value));
  }

  /** Asks for one frame at a time, until the figure has caught up with the sliders. */
  async draw() {
    this.sliders.forEach((slider, knob) => {
      slider.ariaValueText = this.knobs[knob].readings[slider.valueAsNumber - this.knobs[knob].least];
      slider.parentElement?.querySelector("b")?.replaceChildren(slider.ariaValueText);
    });
    if (this.isDrawing) return;
    this.isDrawing = true;
    this.picture.ariaBusy = "true";
    for (let isDone = false; !isDone; ) {
      const { subject } = this;
      const setting = this.positions();
      const drawing = await this.engine.ask("drawing", { ...subject, setting });
      if (subject !== this.subject) continue;
      this.glide.shown = setting;
      isDone = String(setting) === String(this.setting());
      if (drawing && !("error" in drawing)) this.show(drawing, isDone);
      if (!isDone) await new Promise(requestAnimationFrame);
    }
    this.isDrawing = false;
    this.picture.ariaBusy = "false";
  }

  /**
   * @param {Answers["drawing"]} drawing
   * @param {boolean} isAtRest a screen reader hears only of that
   */
  show(drawing, isAtRest) {
    if (!this.drawing) {
      const buttons = drawing.sounds.map(({ button }, index) => make("button", { type: "button", onclick: () => this.play(index) }, button));
      byId("lesson-sounds", HTMLElement).replaceChildren(...buttons);
    }
    this.drawing = drawing;
    this.picture.innerHTML = drawing.svg;
    this.picture.style.setProperty("--width", `${this.picture.querySelector("svg")?.viewBox.baseVal.width}px`);
    const [first] = drawing.spots;
    this.picture.classList.toggle("planar", drawing.spots.some(({ x }) => x !== first.x) && drawing.spots.some(({ y }) => y !== first.y));
    const lines = byId("lesson-lines", HTMLElement);
    lines.ariaBusy = String(!isAtRest);
    lines.replaceChildren(...drawing.lines.map((line) => make("p", { innerHTML: line })));
  }

  /** @param {number} index among the figure's sounds */
  play(index) {
    const period = this.drawing?.sounds[index].period ?? [0];
    const [lowestNote, seconds] = [220, 1.2];
    this.silence();
    const audio = (this.audio = new AudioContext());
    const buffer = new AudioBuffer({ length: period.length, sampleRate: lowestNote * period.length });
    buffer.copyToChannel(Float32Array.from(period), 0);
    const source = new AudioBufferSourceNode(audio, { buffer, loop: true });
    const volume = new GainNode(audio, { gain: 0 });
    volume.gain.setValueCurveAtTime([0, ...Array(20).fill(0.4), 0], audio.currentTime, seconds);
    source.connect(volume).connect(audio.destination);
    source.start();
    source.stop(audio.currentTime + seconds);
  }

  silence() {
    this.audio?.close();
    this.audio = null;
  }
}
