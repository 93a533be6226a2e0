// adapter.js NAME LINES COLS runs xterm.js or Ghostty's screen. main.go describes the requests.
const fs = require('fs');
const [name, firstLines, firstCols] = process.argv.slice(2);

function xtermJS(rows, cols) {
  const term = new (require('@xterm/headless').Terminal)({ rows, cols, scrollback: 5000, allowProposedApi: true, logLevel: 'off' });
  return {
    write: text => new Promise(done => term.write(text, done)),
    resize: (lines, cols) => term.resize(cols, lines),
    rows: () => Array.from({ length: term.buffer.active.length }, (_, y) => term.buffer.active.getLine(y).translateToString(true)),
  };
}

function ghostty(lines, cols) {
  const wasm = fs.readFileSync(require.resolve('ghostty-web/ghostty-vt.wasm'));
  const vt = new WebAssembly.Instance(new WebAssembly.Module(wasm), { env: { log() {} } }).exports;
  const CELL = 16, ROOM = 1 << 20, room = vt.ghostty_wasm_alloc_u8_array(ROOM), term = vt.ghostty_terminal_new(cols, lines);
  const bytes = () => Buffer.from(vt.memory.buffer, room, ROOM);
  const row = y => String.fromCodePoint(...Array.from({ length: cols }, (_, x) => bytes().readUInt32LE((y * cols + x) * CELL) || 32));
  return {
    write: text => vt.ghostty_terminal_write(term, room, bytes().write(text)),
    resize: (l, c) => vt.ghostty_terminal_resize(term, cols = c, lines = l),
    rows() {
      vt.ghostty_render_state_update(term);
      const history = Array.from({ length: vt.ghostty_terminal_get_scrollback_length(term) }, (_, y) => {
        vt.ghostty_terminal_get_scrollback_line(term, y, room, cols);
        return row(0);
      });
      vt.ghostty_render_state_get_viewport(term, room, lines * cols);
      return history.concat(Array.from({ length: lines }, (_, y) => row(y)));
    },
  };
}

(async () => {
  const term = (name === 'ghostty' ? ghostty : xtermJS)(+firstLines, +firstCols);
  for await (const line of require('readline').createInterface({ input: process.stdin })) {
    const request = JSON.parse(line);
    await (request.Lines ? term.resize(request.Lines, request.Cols) : term.write(request.Text));
    console.log(JSON.stringify(term.rows()));
  }
})();
