// One table. It shows what the server sends, and asks the server for every edit.
import * as AgGrid from "nicegui-aggrid";

AgGrid.ModuleRegistry.registerModules([AgGrid.AllCommunityModule]);
const THEME = AgGrid.themeQuartz.withParams({
  accentColor: "#1565c0",
  columnBorder: true,
  fontFamily: "inherit",
  fontSize: 13,
  headerFontSize: 12,
  headerFontWeight: 600,
  headerBackgroundColor: "#f3f5f8",
  cellHorizontalPadding: 8,
  iconSize: 13,
  spacing: 4,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
});
const CELL = "cell:";
const LETTER = 7;
const natural = new Intl.Collator("en", { numeric: true }).compare;

// Text with a list of choices, which narrows as one types. The server judges whatever is entered.
class ChoiceEditor {
  init({ value, eventKey, choices, column, stopEditing }) {
    this.gui = Object.assign(document.createElement("div"), { className: "zt-editor" });
    this.gui.style.minWidth = `${column.getActualWidth()}px`;
    this.input = this.gui.appendChild(document.createElement("input"));
    this.list = this.gui.appendChild(document.createElement("ul"));
    this.isTyped = eventKey?.length === 1;
    this.input.value = this.isTyped ? eventKey : value;
    const show = (filter) => {
      const fitting = choices.filter((choice) => choice.toLowerCase().includes(filter.toLowerCase())).slice(0, 200);
      this.list.replaceChildren(
        ...fitting.map((text) => Object.assign(document.createElement("li"), { textContent: text, role: "option" })),
      );
      this.at = -1;
    };
    show(this.isTyped ? eventKey : "");
    this.input.oninput = () => show(this.input.value);
    this.input.onkeydown = (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const next = step && this.list.children[this.at + step];
      if (!next) return;
      this.list.children[this.at]?.classList.remove("zt-on");
      this.at += step;
      next.classList.add("zt-on");
      next.scrollIntoView({ block: "nearest" });
      this.input.value = next.textContent;
      event.preventDefault();
    };
    this.list.onmousedown = (event) => {
      if (event.target.tagName !== "LI") return;
      event.preventDefault();
      this.input.value = event.target.textContent;
      stopEditing();
    };
  }
  afterGuiAttached() {
    this.input.focus();
    if (!this.isTyped) this.input.select();
  }
  getGui = () => this.gui;
  getValue = () => this.input.value;
  isPopup = () => true;
}

function cellColumn({ name, title, help, choices, isNumber }, place, rows) {
  const longest = Math.max(0, ...rows.map((row) => row.cells[name]?.length ?? 0));
  const word = Math.max(...title.split(" ").map((word) => word.length), title.length / 2);
  return {
    colId: CELL + name,
    headerName: title,
    headerTooltip: help,
    editable: true,
    pinned: place === 0 ? "left" : null,
    initialWidth: Math.min(
      Math.max(longest * LETTER + 22, word * LETTER + 28, choices.length || !place ? 86 : 68),
      place ? 240 : 170,
    ),
    cellClass: isNumber ? "zt-number" : place === 0 ? "zt-strong" : "",
    cellClassRules: { "zt-faulty": ({ data }) => Object.hasOwn(data.faults, name) },
    valueGetter: ({ data }) => (Object.hasOwn(data.cells, name) ? data.cells[name] : ""),
    tooltipValueGetter: ({ data }) => (Object.hasOwn(data?.faults ?? {}, name) ? data.faults[name] : ""),
    comparator: isNumber
      ? (a, b, one, other) => (one.data.sizes[name] ?? -1e300) - (other.data.sizes[name] ?? -1e300)
      : natural,
    ...(choices.length ? { cellEditor: ChoiceEditor, cellEditorParams: { choices }, cellEditorPopup: true } : {}),
  };
}

function outcomeColumns(kind) {
  const column = (name, headerName, initialWidth, more) => ({
    colId: name,
    headerName,
    initialWidth,
    comparator: natural,
    valueGetter: ({ data }) => data.outcome[name],
    tooltipValueGetter: ({ value }) => (value?.length * LETTER > initialWidth - 20 ? value : ""),
    cellClass: "zt-result",
    ...more,
  });
  const colours = ({ data }) => ({ color: data.outcome.ink, background: data.outcome.tint, fontWeight: 600 });
  const zone = column("label", "Zone", 112, { pinned: "left", cellStyle: colours });
  const extent = column("extent", "Extent", 88, { pinned: "left", cellClass: "zt-result zt-number" });
  const rating = column("rating", "Group, class", 66);
  const verdict = column("verdict", "Its marking is", 104, {
    valueGetter: ({ data, context }) => context.verdicts[data.key]?.replace("-", " ") ?? "",
    cellStyle: ({ value }) => ({ color: value === "suitable" ? "" : "#b71c1c" }),
  });
  const note = column("note", "To settle", 250, { pinned: "right", initialHide: true });
  const own = {
    source: [zone, extent, rating],
    opening: [zone, extent, rating],
    location: [zone, rating],
    device: [zone, rating, verdict],
  };
  return [...(own[kind] ?? []), note];
}

export default {
  template: `<div @paste="paste" @copy="copy" tabindex="0"></div>`,
  mounted() {
    this.rows = new Map();
    this.api = AgGrid.createGrid(this.$el, {
      theme: THEME,
      rowData: [],
      context: (this.shared = { verdicts: {} }),
      popupParent: document.body,
      rowHeight: 27,
      headerHeight: 38,
      animateRows: false,
      readOnlyEdit: true,
      suppressMovableColumns: true,
      stopEditingWhenCellsLoseFocus: true,
      enterNavigatesVerticallyAfterEdit: true,
      tooltipShowDelay: 300,
      localeText: { noRowsToShow: "Add a row, or click here and paste rows from Excel with their headings." },
      rowSelection: { mode: "multiRow", checkboxes: false, headerCheckbox: false, enableClickSelection: true },
      defaultColDef: { filter: "agTextColumnFilter", wrapHeaderText: true, cellDataType: false },
      getRowId: ({ data }) => data.key,
      onCellEditingStarted: () => (this.seen = this.revision),
      onCellEditRequest: ({ data, column, newValue, oldValue, source }) => {
        const name = column.getColId().slice(CELL.length);
        const seen = source === "cellClear" ? this.revision : this.seen;
        if ((newValue ?? "") !== oldValue || Object.hasOwn(data.faults, name))
          this.$emit("edit", { kind: this.kind, key: data.key, name, text: newValue ?? "", seen });
      },
      onCellFocused: ({ rowIndex }) => {
        const key = rowIndex === null ? null : this.api.getDisplayedRowAtIndex(rowIndex)?.id;
        if (!key || key === this.picked) return;
        this.picked = key;
        this.$emit("pick", { kind: this.kind, key });
      },
      onCellKeyDown: ({ event }) => {
        const node = this.api.getRowNode(this.picked);
        if (/^(Arrow|Enter|Tab|Page)/.test(event.key) && !event.shiftKey) node?.setSelected(true, true);
      },
    });
    const waiting = setInterval(() => {
      if (!window.did_handshake) return;
      clearInterval(waiting);
      this.$emit("ready");
    }, 20);
  },
  methods: {
    show({ kind, revision, rows, removed, order, columns }) {
      const isOther = kind !== this.kind;
      if (isOther) {
        this.api.stopEditing();
        this.rows.clear();
        this.api.clearFocusedCell();
        this.api.updateGridOptions({ rowData: [], columnDefs: [] });
        this.picked = null;
      }
      if (revision !== this.revision) this.verdicts({});
      Object.assign(this, { kind, revision });
      const change = { add: [], update: [], remove: removed.map((key) => ({ key })) };
      for (const row of rows) {
        change[this.rows.has(row.key) ? "update" : "add"].push(row);
        this.rows.set(row.key, row);
      }
      for (const key of removed) this.rows.delete(key);
      const all = [...this.rows.values()];
      if (columns) {
        const [first, ...others] = columns.map((column, place) => cellColumn(column, place, all.slice(0, 200)));
        this.api.setGridOption("columnDefs", [first, ...outcomeColumns(kind), ...others]);
      }
      if (order)
        this.api.setGridOption(
          "rowData",
          order.map((key) => this.rows.get(key)),
        );
      else this.api.applyTransaction(change);
      // A colour or a mark may change where the text does not.
      const rowNodes = change.update.map((row) => this.api.getRowNode(row.key));
      if (rowNodes.length) this.api.refreshCells({ rowNodes, force: true });
      for (const key of ["label", "extent", "rating"]) {
        const newWidth = Math.min(
          Math.max(0, ...rows.slice(0, 200).map((row) => row.outcome[key].length)) * 6.7 + 20,
          180,
        );
        if (newWidth > this.api.getColumn(key)?.getActualWidth()) this.api.setColumnWidths([{ key, newWidth }]);
      }
      const hasNotes = all.some((row) => row.outcome.note);
      if (hasNotes !== this.api.getColumn("note").isVisible()) {
        this.api.setColumnsVisible(["note"], hasNotes);
        // The notes must not cover the cell that was just edited.
        const cursor = this.api.getFocusedCell();
        if (cursor) requestAnimationFrame(() => this.api.ensureColumnVisible(cursor.column));
      }
      document.body.dataset.revision = revision;
    },
    reveal(key, name) {
      const node = this.api.getRowNode(key);
      if (name) this.api.ensureColumnVisible(CELL + name, "middle");
      if (!node || node.rowIndex === null || (key === this.picked && !name)) return;
      this.picked = key;
      node.setSelected(true, true);
      this.api.ensureNodeVisible(node);
      if (name) this.api.setFocusedCell(node.rowIndex, CELL + name);
    },
    verdicts(verdicts) {
      this.shared.verdicts = verdicts;
      if (this.kind === "device") this.api.refreshCells({ columns: ["verdict"], force: true });
    },
    filter(text) {
      this.api.setGridOption("quickFilterText", text);
    },
    selected() {
      const nodes = this.api.getSelectedNodes().filter((node) => node.displayed && node.rowIndex !== null);
      return nodes.sort((a, b) => a.rowIndex - b.rowIndex);
    },
    remove() {
      this.$emit("remove", { kind: this.kind, keys: this.selected().map((node) => node.id), seen: this.revision });
    },
    cellColumns(from) {
      const shown = this.api.getAllDisplayedColumns();
      return shown.slice(Math.max(shown.indexOf(from), 0)).filter((column) => column.getColId().startsWith(CELL));
    },
    paste(event) {
      if (event.target.closest?.("input, textarea")) return;
      event.preventDefault();
      const text = event.clipboardData.getData("text/plain");
      const cursor = this.api.getFocusedCell();
      const keys = [];
      for (let at = cursor?.rowIndex ?? Infinity, left = text.split(/\r\n?|\n/).length; left; at++, left--) {
        if (at < this.api.getDisplayedRowCount()) keys.push(this.api.getDisplayedRowAtIndex(at).id);
      }
      const names = this.cellColumns(cursor?.column).map((column) => column.getColId().slice(CELL.length));
      this.$emit("pasted", { kind: this.kind, text, keys, names, seen: this.revision });
    },
    // Copies one cell, or all cells of the selected rows if there are several.
    copy(event) {
      const cursor = this.api.getFocusedCell();
      if (event.target.closest?.("input, textarea") || !cursor) return;
      const several = this.selected().length > 1;
      const nodes = several ? this.selected() : [this.api.getDisplayedRowAtIndex(cursor.rowIndex)];
      const quoted = (text) => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const line = (rowNode) =>
        (several ? this.cellColumns() : [cursor.column]).map((colKey) =>
          quoted(this.api.getCellValue({ rowNode, colKey })),
        );
      event.clipboardData.setData("text/plain", nodes.map((node) => line(node).join("\t")).join("\n"));
      event.preventDefault();
    },
  },
  emits: ["ready", "edit", "pick", "pasted", "remove"],
};
