# adapter.py NAME LINES COLS runs one of the emulators below. main.go describes the requests.
import ctypes as C, json, os, pty, re, select, signal, subprocess, sys, tempfile, termios, threading, time, tty

PATIENCE = 20  # seconds for one request


def until(met):
    while not met():
        time.sleep(0.005)


class Kitty:
    def __init__(self, lines, cols):
        from kitty import config, fast_data_types as kitty
        kitty.set_options(config.defaults)
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # it logs each sequence that it ignores
        deaf = type('Deaf', (), {'__getattr__': lambda *_: lambda *_: None})()
        self.screen, self.parse = kitty.Screen(deaf, lines, cols, 5000, 10, 20, 0, deaf), kitty.parse_bytes
        self.resize = self.screen.resize

    def write(self, data):
        self.parse(self.screen, data)

    def rows(self):
        history = self.screen.historybuf
        return [str(history.line(y)) for y in reversed(range(history.count))] + [str(self.screen.line(y)) for y in range(self.screen.lines)]


class Vte:
    def __init__(self, lines, cols):
        import gi
        gi.require_versions({'Gtk': '3.0', 'Vte': '2.91'})
        from gi.repository import GLib, Vte
        GLib.log_set_handler('VTE', GLib.LogLevelFlags.LEVEL_WARNING, lambda *_: None)
        self.term, self.loop = Vte.Terminal(scrollback_lines=5000, enable_bidi=False), GLib.MainContext.default()
        self.term.connect('commit', lambda _, text, size: setattr(self, 'answer', text))
        self.resize(lines, cols)

    def write(self, data):
        self.answer = None
        self.term.feed(data + b'\x1b[6n')
        while not self.answer:
            self.loop.iteration(True)

    def resize(self, lines, cols):
        self.lines, self.cols = lines, cols
        self.term.set_size(cols, lines)
        self.write(b'')

    def rows(self):
        top = self.term.get_cursor_position().row - int(re.search(r'\d+', self.answer)[0]) + 1
        return [self.term.get_text_range(y, 0, y, self.cols)[0] or '' for y in range(top + self.lines)]


class Libvterm:
    """Version 0.1 cuts, and leaves the history to its user."""
    CELL = 40  # the size of VTermScreenCell, which begins with a code point

    class Rect(C.Structure):
        _fields_ = [(name, C.c_int) for name in ('top', 'bottom', 'left', 'right')]

    def __init__(self, lines, cols):
        self.lib = lib = C.CDLL('libvterm.so.0')
        lib.vterm_new.restype = lib.vterm_obtain_screen.restype = C.c_void_p
        self.term, self.history, self.size = C.c_void_p(lib.vterm_new(lines, cols)), [], (lines, cols)
        lib.vterm_set_utf8(self.term, 1)
        self.screen = C.c_void_p(lib.vterm_obtain_screen(self.term))
        self.push = C.CFUNCTYPE(C.c_int, C.c_int, C.c_void_p, C.c_void_p)(self.keep)
        self.callbacks = (C.c_void_p * 9)(*[None] * 6, C.cast(self.push, C.c_void_p))
        lib.vterm_screen_set_callbacks(self.screen, self.callbacks, None)
        lib.vterm_screen_enable_altscreen(self.screen, 1)
        lib.vterm_screen_reset(self.screen, 1)

    def keep(self, cols, cells, _):
        self.history.append(''.join(chr(C.c_uint32.from_address(cells + x * self.CELL).value or 32) for x in range(cols)))
        return 1

    def write(self, data):
        self.lib.vterm_input_write(self.term, data, C.c_size_t(len(data)))

    def resize(self, *size):
        self.size = size
        self.lib.vterm_set_size(self.term, *size)

    def rows(self):
        def row(y, text=C.create_string_buffer(4096)):
            size = self.lib.vterm_screen_get_text(self.screen, text, C.c_size_t(len(text)), self.Rect(y, y + 1, 0, self.size[1]))
            return text.raw[:size].decode()
        return self.history + [row(y) for y in range(self.size[0])]


class Hosted:
    """An emulator that runs a program. That only names its tty, which this process then writes to."""

    def __init__(self, lines, cols):
        self.folder = tempfile.mkdtemp()
        self.page, name = self.folder + '/page', self.folder + '/tty'
        self.start(lines, cols, ['sh', '-c', f'tty >{name}.new; mv {name}.new {name}; exec tail --pid={os.getpid()} -s0.1 -f /dev/null'])
        until(lambda: os.path.exists(name))
        self.tty = os.open(open(name).read().strip(), os.O_RDWR | os.O_NOCTTY)
        tty.setraw(self.tty)
        self.resize(lines, cols)

    def write(self, data):
        os.write(self.tty, data + b'\x1b[6n')
        while not select.select([self.tty], [], [], 1)[0]:
            os.write(self.tty, b'\0')  # xterm can sit on its input until more comes
        while os.read(self.tty, 1) != b'R':
            pass

    def resize(self, *size):
        self.request(*size)
        until(lambda: termios.tcgetwinsize(self.tty) == size)
        self.write(b'')


class Tmux(Hosted):
    def tmux(self, *words):
        return subprocess.check_output(['tmux', '-u', '-S', self.folder + '/socket', '-f', os.devnull, *map(str, words)], text=True)

    def start(self, lines, cols, program):
        self.tmux('new', '-d', '-x', cols, '-y', lines, *program)

    def request(self, lines, cols):
        self.tmux('resize-window', '-x', cols, '-y', lines)

    def rows(self):
        return self.tmux('capture-pane', '-p', '-S-').splitlines()


class Screen(Hosted):
    def start(self, lines, cols, program):
        os.environ.update(SCREENDIR=tempfile.mkdtemp(), TERM='vt220')
        self.master, slave = pty.openpty()
        self.request(lines, 200)  # 4.9 joins lines once it has been widened by just one column past its greatest width
        settings = os.path.join(os.path.dirname(__file__), '../adapters/screenrc')
        subprocess.Popen(['setsid', '-c', 'screen', '-h', '5000', '-c', settings, *program], stdin=slave, stdout=slave, stderr=slave)
        threading.Thread(target=lambda: all(iter(lambda: os.read(self.master, 1 << 16), b'')), daemon=True).start()

    def request(self, *size):
        termios.tcsetwinsize(self.master, size)

    def rows(self):
        done = self.page + '.done'
        subprocess.check_call(['screen', '-X', 'eval', 'msgwait 0', 'msgminwait 0', f'hardcopy -h {self.page}', f'hardcopy {done}'])
        until(lambda: os.path.exists(done))
        os.remove(done)
        return open(self.page, errors='replace').read().splitlines()


class Xterm(Hosted):
    def start(self, lines, cols, program):
        settings = 'allowWindowOps: true', 'printAttributes: 0', 'printerAutoClose: true', 'saveLines: 5000', \
            f'printerCommand: cat >{self.page}.new; mv {self.page}.new {self.page}'
        subprocess.Popen(['xterm', '-fn', 'fixed', '-geometry', f'{cols}x{lines}', *(w for s in settings for w in ('-xrm', '*' + s)), '-e', *program],
                         stdout=subprocess.DEVNULL)

    def request(self, *size):
        self.write(b'\x1b[8;%d;%dt' % size)

    def rows(self):
        self.write(b'\x1b[?11i')  # prints all pages
        until(lambda: os.path.exists(self.page))
        rows = open(self.page, errors='replace').read().splitlines()
        os.remove(self.page)
        return rows


def give_up(*_):
    raise TimeoutError('the emulator has stopped')


signal.signal(signal.SIGALRM, give_up)
signal.alarm(PATIENCE)
term = globals()[sys.argv[1].title()](*map(int, sys.argv[2:4]))
for request in map(json.loads, sys.stdin):
    signal.alarm(PATIENCE)
    if request['Lines']:
        term.resize(request['Lines'], request['Cols'])
    else:
        term.write(request['Text'].encode())
    print(json.dumps(term.rows()), flush=True)
