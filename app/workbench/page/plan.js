// The plan: Leaflet pans and zooms, three canvases show the site, and clicks and drags go to the server.
import { leaflet as L } from "nicegui-leaflet";
import {
  areaOf,
  paintGrid,
  paintImage,
  paintMarks,
  paintZonesOfSite,
  reachOf,
  toPixels,
  traceOutline,
  VERDICTS,
} from "zt_paint";

const GRIP = 9;
const SLIP = 4;
const MOST_MOVED = 200;

export default {
  template: `
    <div class="zt-plan">
      <canvas ref="ground"></canvas><canvas ref="zones" class="zt-zones"></canvas><canvas ref="marks"></canvas><canvas ref="sketch"></canvas>
      <div ref="map" class="zt-map" :class="clicks" @pointerdown.capture="press" @pointermove="hover" @pointerup="release"
           @keydown.esc="cancel" @keydown.enter="finish" role="application" aria-label="Plan"></div>
      <div ref="space" class="zt-space" v-show="isInSpace"><p v-if="trouble">{{ trouble }}</p></div>
      <div v-if="probe && !isInSpace" class="zt-probe" :style="probe.style" role="status">
        <b :style="{color: probe.ink}">{{ probe.label }}</b><div v-for="line in probe.lines">{{ line }}</div>
      </div>
      <div class="zt-legend">
        <span v-for="entry in legend"><i :style="{background: entry.tint, borderColor: entry.ink}"></i>{{ entry.label }}</span>
        <span v-for="(ink, verdict) in devices" title="Whether a device suits its zone"><b :style="{color: ink ?? legend.at(-1)?.ink}">▲</b>{{ verdict }}</span>
      </div>
    </div>`,
  emits: ["ready", "pick", "points", "dragged", "moved", "cancel"],
  data: () => ({ clicks: "select", probe: null, legend: [], devices: {}, isInSpace: false, trouble: "" }),
  mounted() {
    this.site = { shapes: new Map(), zones: [], verdicts: {}, doubt: { ink: "#000" }, selected: "" };
    this.corners = [];
    this.moved = [];
    const options = {
      zoomSnap: 0,
      minZoom: -12,
      maxZoom: 10,
      zoomAnimation: false,
      inertia: false,
      doubleClickZoom: false,
    };
    this.map = L.map(this.$refs.map, {
      ...options,
      crs: L.CRS.Simple,
      zoomControl: false,
      attributionControl: false,
      boxZoom: false,
    });
    this.map.setView([12, 25], 3.5);
    this.map.on("move zoom", () => this.paintSoon(true));
    this.map.on("dragstart", () => (this.probe = null));
    this.map.on("click", (event) => this.click(event));
    this.map.on("dblclick", () => this.finish());
    new ResizeObserver(() => {
      if (!this.$el.clientHeight) return;
      this.map.invalidateSize({ animate: false });
      this.paintSoon(true);
      this.solids?.render();
    }).observe(this.$el);
    const waiting = setInterval(() => {
      if (!window.did_handshake) return;
      clearInterval(waiting);
      this.$emit("ready");
    }, 20);
  },
  methods: {
    show({ shapes, removed, zones, doubt, revision }) {
      const isFirst = this.revision === undefined;
      const before = [...removed, ...shapes.map((shape) => shape.key)].map((key) => this.site.shapes.get(key) ?? {});
      const changed = [...before, ...shapes];
      const isSweeping = isFirst || changed.length > MOST_MOVED || changed.some((shape) => shape.outline);
      const isRecoloured = JSON.stringify(zones) !== JSON.stringify(this.site.zones);
      if (!isSweeping) this.moved.push(...changed.flatMap((shape) => shape.solids ?? []));
      for (const shape of shapes) this.site.shapes.set(shape.key, shape);
      for (const key of removed) this.site.shapes.delete(key);
      Object.assign(this.site, { zones, doubt });
      if (revision !== this.revision) this.probe = null;
      this.revision = revision;
      if (this.drag) {
        this.drag.isAsking = false;
        this.askForTrial();
      }
      this.legend = [...zones.filter((zone) => zone.label).reverse(), { ...doubt, label: "In doubt" }];
      if (isFirst) this.fit();
      this.paintSoon(isSweeping || isRecoloured);
    },
    verdicts(verdicts) {
      if (JSON.stringify(verdicts) === JSON.stringify(this.site.verdicts)) return;
      this.site.verdicts = verdicts;
      const { suitable, unsuitable } = VERDICTS;
      this.devices = Object.keys(verdicts).length
        ? { Suitable: suitable, Unsuitable: unsuitable, Unchecked: null }
        : {};
      this.paintSoon();
    },
    async underlay(corners, address) {
      const image = corners && Object.assign(new Image(), { src: address });
      this.wanted = image;
      await image?.decode().catch(() => (corners = null));
      if (this.wanted !== image) return;
      Object.assign(this, { image: corners && image, imageCorners: corners });
      if (corners) this.fit();
      this.$el.dataset.underlay = Boolean(corners);
      this.paintSoon(true);
    },
    use(clicks, selected) {
      if (clicks !== this.clicks) this.corners = [];
      if (clicks !== "select") this.probe = null;
      this.clicks = clicks;
      this.sketch();
      if (selected === this.site.selected) return;
      this.site.selected = selected;
      const { x, y } = this.site.shapes.get(selected) ?? {};
      if (x !== undefined && !this.map.getBounds().contains([y, x])) this.map.panTo([y, x], { animate: false });
      this.paintSoon();
    },
    answer(at, label, ink, lines) {
      this.probe = { at, label, ink, lines };
      this.placeProbe();
    },
    placeProbe() {
      const [x, y] = this.probe ? toPixels(this.view(), ...this.probe.at) : [];
      if (this.probe) this.probe.style = { left: `${x}px`, top: `${y}px` };
    },
    async inSpace(isInSpace) {
      this.isInSpace = isInSpace;
      try {
        if (isInSpace) this.solids ??= new (await import("zt_solids")).Solids(this.$refs.space);
      } catch {
        this.trouble = "This browser cannot show 3D. The plan shows the same zones.";
      }
      this.paintSoon(true);
    },
    bounds() {
      const plot = L.latLngBounds((this.imageCorners ?? []).map(([x, y]) => [y, x]));
      const own = L.latLngBounds([]);
      for (const { outline, x, y, solids } of this.site.shapes.values()) {
        const reach = Math.max(2, ...(solids ?? []).map(reachOf));
        for (const [east, north] of outline ?? [[x - reach, y - reach], [x + reach, y + reach]])
          own.extend([north, east]);
      }
      if (!plot.isValid()) return own.isValid() ? own : L.latLngBounds([0, 0], [25, 50]);
      if (!own.isValid()) return plot;
      // A plot plan of the whole works must not make a speck of the study, except while it is being scaled.
      const side = (box) => Math.max(box.getEast() - box.getWest(), box.getNorth() - box.getSouth());
      return this.clicks !== "two" && side(plot) > 1.2 * side(own) ? own : plot.extend(own);
    },
    fit() {
      if (this.isInSpace) return this.solids?.fit();
      this.map.invalidateSize({ animate: false });
      this.map.fitBounds(this.bounds(), {
        paddingTopLeft: [20, 30],
        paddingBottomRight: [20, 18],
        animate: false,
        maxZoom: 5,
      });
    },
    zoom(steps) {
      if (this.isInSpace) this.solids?.zoom(steps);
      else this.map.setZoom(this.map.getZoom() + steps / 2, { animate: false });
    },
    view() {
      const scale = 2 ** this.map.getZoom();
      const corner = this.map.containerPointToLatLng([0, 0]);
      return {
        x: -corner.lng * scale,
        y: corner.lat * scale,
        scale,
        width: this.$el.clientWidth,
        height: this.$el.clientHeight,
      };
    },
    pen(name, view) {
      const size = {
        width: Math.round(view.width * devicePixelRatio),
        height: Math.round(view.height * devicePixelRatio),
      };
      const canvas = this.$refs[name];
      if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
      const pen = canvas.getContext("2d");
      pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      return pen;
    },
    paintSoon(isWhole) {
      this.isWhole ||= isWhole;
      this.frame ??= requestAnimationFrame(() => {
        this.frame = null;
        this.paint();
      });
    },
    paint() {
      const view = this.view();
      if (this.isInSpace) {
        const bounds = this.bounds();
        const sides = [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()];
        this.solids?.show(this.site, sides, this.image, this.imageCorners);
      } else if (view.width && view.height) {
        if (this.isWhole) {
          const pen = this.pen("ground", view);
          pen.clearRect(0, 0, view.width, view.height);
          paintGrid(pen, view);
          if (this.image) paintImage(pen, view, this.image, this.imageCorners);
        }
        if (this.isWhole || this.moved.length)
          paintZonesOfSite(this.pen("zones", view), view, this.site, this.isWhole ? null : this.moved);
        paintMarks(this.pen("marks", view), view, this.site);
        Object.assign(this, { isWhole: false, moved: [] });
        this.sketch();
        this.placeProbe();
      }
      Object.assign(this.$el.dataset, { revision: this.revision, view: JSON.stringify(view) });
    },
    // Shows what is being drawn or dragged, before the server is told.
    sketch(cursor) {
      const view = this.view();
      const pen = Object.assign(this.pen("sketch", view), {
        strokeStyle: "#1565c0",
        fillStyle: "#1565c0",
        lineWidth: 1.5,
        font: "12px Roboto",
      });
      const points = [...(this.drag ? [this.drag.from] : this.corners), ...(cursor ? [cursor] : [])];
      if (this.isSketched) pen.clearRect(0, 0, view.width, view.height);
      this.isSketched = this.drag || this.corners.length;
      if (!this.isSketched) return;
      const [a, b] = points;
      const isBox = this.clicks === "corners" && points.length === 2;
      pen.setLineDash([5, 3]);
      traceOutline(pen, view, isBox ? [a, [b[0], a[1]], b, [a[0], b[1]]] : points);
      pen.stroke();
      for (const [x, y] of points.map((point) => toPixels(view, ...point))) pen.fillRect(x - 3, y - 3, 6, 6);
      if (!cursor) return;
      const [east, north] = cursor.map((coordinate, axis) => Math.abs(coordinate - points.at(-2)[axis]));
      const [x, y] = toPixels(view, ...cursor);
      pen.fillText(
        isBox ? `${east.toFixed(1)} × ${north.toFixed(1)} m` : `${Math.hypot(east, north).toFixed(1)} m`,
        x + 10,
        y - 8,
      );
    },
    at(event) {
      const { left, top } = this.$el.getBoundingClientRect();
      const { x, y, scale } = this.view();
      return [(event.clientX - left - x) / scale, (y - event.clientY + top) / scale];
    },
    pointNear(at) {
      let [found, least] = [null, GRIP / this.view().scale];
      for (const shape of this.site.shapes.values()) {
        // The selected shape wins among several at one spot.
        const apart = Math.hypot(shape.x - at[0], shape.y - at[1]) * (shape.key === this.site.selected ? 0.9 : 1);
        if (apart < least) [found, least] = [shape, apart];
      }
      return found;
    },
    placeAt(at) {
      const view = this.view();
      const pen = this.pen("sketch", view);
      const pixel = toPixels(view, ...at).map((coordinate) => coordinate * devicePixelRatio);
      const holds = (room) => {
        traceOutline(pen, view, room.outline);
        return pen.isPointInPath(...pixel);
      };
      return [...this.site.shapes.values()]
        .filter((shape) => shape.isRoom && holds(shape))
        .sort((a, b) => areaOf(a) - areaOf(b))[0];
    },
    press(event) {
      this.wasDragged = false;
      const point = this.clicks === "select" && event.button === 0 && this.pointNear(this.at(event));
      if (!point) return;
      this.drag = { point, from: [point.x, point.y], start: [event.clientX, event.clientY], seen: this.revision };
      this.map.dragging.disable();
      this.$refs.map.setPointerCapture(event.pointerId);
    },
    hover(event) {
      if (this.drag)
        this.wasDragged ||= Math.hypot(event.clientX - this.drag.start[0], event.clientY - this.drag.start[1]) > SLIP;
      else this.$refs.map.style.cursor = this.clicks === "select" && this.pointNear(this.at(event)) ? "move" : "";
      if (this.drag ? this.wasDragged : this.corners.length) this.sketch(this.at(event));
      if (this.drag && this.wasDragged) {
        this.drag.to = this.at(event);
        this.askForTrial();
      }
    },
    // Only one trial is requested at a time, so that a large study builds up no queue.
    askForTrial() {
      const { point, to, isAsking } = this.drag;
      if (isAsking || !to) return;
      Object.assign(this.drag, { isAsking: true, to: null });
      this.$emit("dragged", { kind: point.kind, key: point.key, at: to });
    },
    release(event) {
      if (!this.drag) return;
      const {
        point: { kind, key },
        seen,
      } = this.drag;
      this.drag = null;
      this.map.dragging.enable();
      this.sketch();
      this.$emit("pick", { kind, key });
      if (this.wasDragged) this.$emit("moved", { kind, key, at: this.at(event), seen });
    },
    click({ originalEvent }) {
      const at = this.at(originalEvent);
      if (this.wasDragged) return;
      if (this.clicks === "select") {
        this.probe = null;
        if (this.pointNear(at)) return;
        const room = this.placeAt(at);
        if (room) this.$emit("pick", { kind: room.kind, key: room.key });
      }
      const last = this.corners.at(-1);
      if (!last || Math.hypot(at[0] - last[0], at[1] - last[1]) * this.view().scale > SLIP) this.corners.push(at);
      // The second click of a double click must not add a second source.
      if (this.clicks === "one" && originalEvent.detail > 1) this.corners = [];
      else if (this.clicks !== "corners" && this.corners.length === (this.clicks === "two" ? 2 : 1)) this.send();
      this.sketch();
    },
    finish() {
      if (this.clicks === "corners" && this.corners.length > 1) this.send();
    },
    send() {
      this.$emit("points", { points: this.corners, seen: this.revision });
      this.corners = [];
      this.sketch();
    },
    cancel() {
      Object.assign(this, { corners: [], drag: null, probe: null });
      this.map.dragging.enable();
      this.sketch();
      this.$emit("cancel");
    },
  },
};
