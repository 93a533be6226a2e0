# adapter.py NAME LINES COLS runs one of the emulators below. main.go describes the requests.
import ctypes as C, json, os, pty, re, select, signal, subprocess, sys, tempfile, termios, threading, time, tty

PATIENCE = 60  # seconds for one request
ADAPTERS = os.path.join(os.path.dirname(__file__), '../adapters')


def until(met):
    while not met():
        time.sleep(0.005)


def from_conda(name, program):
    return os.path.join(os.environ['CONDA_EMULATORS'], name, 'bin', program)


def wrapped(text, cols):
    """Cuts whole lines into the rows that an emulator shows them in."""
    return [line[x:x + cols] for line in text.splitlines() for x in range(0, len(line.rstrip()) or 1, cols)]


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
        self.page, name, program = self.folder + '/page', self.folder + '/tty', self.folder + '/program'
        with open(program, 'w') as script:
            script.write(f'#!/bin/sh\necho $(tty) $WINDOWID >{name}.new; mv {name}.new {name}; exec tail --pid={os.getpid()} -s0.1 -f /dev/null\n')
        os.chmod(program, 0o700)
        self.start(lines, cols, program)
        until(lambda: os.path.exists(name))
        device, *self.window = open(name).read().split()
        self.tty = os.open(device, os.O_RDWR | os.O_NOCTTY)
        tty.setraw(self.tty)
        self.resize(lines, cols)

    def write(self, data):
        os.write(self.tty, data + b'\x1b[6n')
        while not select.select([self.tty], [], [], 1)[0]:
            os.write(self.tty, b'\0')  # xterm can sit on its input until more comes
        while os.read(self.tty, 1) != b'R':
            pass

    def resize(self, *size):
        self.lines, self.cols = size
        self.request(*size)
        until(lambda: termios.tcgetwinsize(self.tty) == size)
        self.write(b'')

    def take_page(self):
        until(lambda: os.path.exists(self.page))
        text = open(self.page, errors='replace').read()
        os.remove(self.page)
        return text


class Tmux(Hosted):
    program = 'tmux'

    def tmux(self, *words):
        return subprocess.check_output([self.program, '-u', '-S', self.folder + '/socket', '-f', os.devnull, *map(str, words)], text=True)

    def start(self, lines, cols, program):
        self.tmux('new', '-d', '-x', cols, '-y', lines, program)

    def resize(self, lines, cols):
        self.tmux('resize-window', '-x', cols, '-y', lines)  # it rewraps at once, and tells the tty only later

    def rows(self):
        return self.tmux('capture-pane', '-p', '-S-').splitlines()


class Tmux36(Tmux):
    program = from_conda('tmux-3.6', 'tmux')


class Nested(Hosted):
    """An emulator that needs a terminal itself. It gets a pty, whose output is dropped."""

    def launch(self, size, command):
        self.master, slave = pty.openpty()
        self.request(*size)
        subprocess.Popen(['setsid', '-c', *command], stdin=slave, stdout=slave, stderr=slave)
        threading.Thread(target=lambda: all(iter(lambda: os.read(self.master, 1 << 16), b'')), daemon=True).start()

    def request(self, *size):
        termios.tcsetwinsize(self.master, size)


class Screen(Nested):
    def start(self, lines, cols, program):
        os.environ.update(SCREENDIR=tempfile.mkdtemp(), TERM='vt220')
        # 4.9 joins lines once it has been widened by just one column past its greatest width.
        self.launch((lines, 200), ['screen', '-h', '5000', '-c', ADAPTERS + '/screenrc', program])

    def rows(self):
        done = self.page + '.done'
        subprocess.check_call(['screen', '-X', 'eval', 'msgwait 0', 'msgminwait 0', f'hardcopy -h {self.page}', f'hardcopy {done}'])
        until(lambda: os.path.exists(done))
        os.remove(done)
        return self.take_page().splitlines()


class Zellij(Nested):
    program = from_conda('zellij', 'zellij')

    def start(self, lines, cols, program):
        os.environ.update(HOME=self.folder, TMPDIR=self.folder, ZELLIJ_SOCKET_DIR=self.folder, SHELL=program, TERM='xterm-256color')
        self.launch((lines, cols), [self.program, '--config', ADAPTERS + '/zellij.kdl', '--layout', ADAPTERS + '/zellij-layout.kdl'])

    def rows(self):
        subprocess.check_call([self.program, 'action', 'dump-screen', '--full', self.page], stdin=subprocess.DEVNULL)
        until(lambda: os.path.exists(self.page) and os.path.getsize(self.page))
        return wrapped(self.take_page() + '\n', self.cols)


class Nvim(Nested):
    program = from_conda('nvim', 'nvim')

    def start(self, lines, cols, program):
        os.environ.update(HOME=self.folder, TERM='xterm-256color')
        self.launch((lines, cols), [self.program, '--clean', '-n', '--listen', self.folder + '/socket', '--cmd', 'set laststatus=0 cmdheight=0',
                                    '-c', f'call jobstart(["{program}"], {{"term": v:true}}) | startinsert'])

    def rows(self):
        # The buffer follows the terminal on a timer of 10 ms, which runs before a later one does.
        expression = 'json_encode([wait(20, 0), getline(1, "$")][1])'
        return json.loads(subprocess.check_output([self.program, '--clean', '--headless', '--server', self.folder + '/socket', '--remote-expr', expression],
                                                  stdin=subprocess.DEVNULL))


class Foot(Hosted):
    CELL_WIDTH, CELL_HEIGHT = 7, 17  # as its adapter has them

    def start(self, lines, cols, program):
        binding = f'key-bindings.pipe-scrollback=[sh -c "cat >{self.page}.new; mv {self.page}.new {self.page}"] F12'
        subprocess.Popen([ADAPTERS + '/foot', str(lines), str(cols), '-o', binding, '-o', 'scrollback.lines=5000', program])

    def xdotool(self, *words):
        subprocess.check_call(['xdotool', 'search', '--sync', '--class', 'weston', *map(str, words)])

    def request(self, lines, cols):
        self.xdotool('windowsize', cols * self.CELL_WIDTH, lines * self.CELL_HEIGHT)

    def rows(self):
        self.xdotool('windowfocus', '--sync', 'key', '--window', 0, 'F12')
        return wrapped(self.take_page(), self.cols)


class St(Hosted):
    """It keeps no history."""

    def start(self, lines, cols, program):
        os.mkfifo(self.page)
        subprocess.Popen(['stterm', '-f', 'DejaVu Sans Mono:pixelsize=12', '-g', f'{cols}x{lines}', '-o', self.page, '-e', program],
                         stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.printer = open(self.page, errors='replace')

    def request(self, lines, cols):
        self.write(b'\x1b[4i')  # at first it prints all that it is sent
        subprocess.check_call(['xdotool', 'windowsize', '--usehints', *self.window, str(cols), str(lines)])

    def rows(self):
        self.write(b'\x1b[i')
        return [self.printer.readline().removeprefix('\x1b[4i').rstrip('\n') for _ in range(self.lines)]


class Xterm(Hosted):
    def start(self, lines, cols, program):
        settings = 'allowWindowOps: true', 'printAttributes: 0', 'printerAutoClose: true', 'saveLines: 5000', \
            f'printerCommand: cat >{self.page}.new; mv {self.page}.new {self.page}'
        subprocess.Popen(['xterm', '-fn', 'fixed', '-geometry', f'{cols}x{lines}', *(w for s in settings for w in ('-xrm', '*' + s)), '-e', program],
                         stdout=subprocess.DEVNULL)

    def request(self, *size):
        self.write(b'\x1b[8;%d;%dt' % size)

    def rows(self):
        self.write(b'\x1b[?11i')  # prints all pages
        return self.take_page().splitlines()


def give_up(*_):
    raise TimeoutError('the emulator has stopped')


signal.signal(signal.SIGALRM, give_up)
signal.alarm(PATIENCE)
term = globals()[re.sub('[-.]', '', sys.argv[1]).title()](*map(int, sys.argv[2:4]))
for request in map(json.loads, sys.stdin):
    signal.alarm(PATIENCE)
    if request['Lines']:
        term.resize(request['Lines'], request['Cols'])
    else:
        term.write(request['Text'].encode())
    print(json.dumps(term.rows()), flush=True)
