package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

// A question is what the status bar asks. The next key answers it.
type question int

const (
	noQuestion question = iota
	askQuit
	askOverwrite
)

type editor struct {
	scr      *screen.Screen
	file     *file
	buf      *buffer
	view     view
	message  string
	question question
	done     bool   // the user has chosen to leave
	copyPath string // where unsaved changes were put
	lastKey  input.Key
}

// edit runs the editor. However it ends, changes that were neither saved nor discarded are rescued.
func edit(scr *screen.Screen, f *file) (err error) {
	e := &editor{scr: scr, file: f, buf: newBuffer(f.charset.decode(f.content)), view: view{root: scr.Root()}}
	defer func() {
		if !e.done && e.buf.modified {
			err = errors.Join(err, e.keepCopy())
		}
		if e.copyPath != "" {
			err = errors.Join(err, fmt.Errorf("unsaved changes are in %s", e.copyPath))
		}
	}()
	scr.SetReports(screen.Mouse | screen.Paste)
	for !e.done {
		e.view.draw(e.buf, e.status())
		if err := scr.Refresh(); err != nil {
			return err
		}
		ev, err := scr.ReadEvent(context.Background())
		if err != nil {
			return fmt.Errorf("lost the terminal: %w", err)
		}
		e.handle(ev)
	}
	return nil
}

func (e *editor) status() string {
	if e.message != "" {
		return e.message
	}
	mark := ""
	if e.buf.modified {
		mark = " [+]"
	}
	return fmt.Sprintf("^S save  ^Q quit  line %d/%d  %s%s", e.buf.cursor.line+1, len(e.buf.lines), e.file.name(), mark)
}

func (e *editor) handle(ev input.Event) {
	if ev.Key == input.KEY_RESIZE {
		return // answers no question
	}
	asked := e.question
	e.question, e.message = noQuestion, ""
	switch {
	case ev.Key == input.Ctrl|'l':
		e.scr.Repaint()
	case asked == askQuit:
		e.answerQuit(ev.Key)
	case asked == askOverwrite && ev.Key == input.Ctrl|'o':
		e.report(e.file.overwrite(e.buf.String()))
	case ev.Key == input.Ctrl|'s':
		e.report(e.file.save(e.buf.String()))
	case ev.Key == input.Ctrl|'q' && e.buf.modified:
		e.question, e.message = askQuit, "Unsaved changes: ^S save, ^K keep a copy, ^D discard, Esc go back"
	case ev.Key == input.Ctrl|'q':
		e.done = true
	case ev.Key == input.Ctrl|'c':
		e.copyLine()
	default:
		e.change(ev)
		e.view.navigate(e.buf, ev)
	}
	e.lastKey = ev.Key
}

// answerQuit takes only control keys, so that typing on cannot discard anything.
func (e *editor) answerQuit(key input.Key) {
	switch key {
	case input.Ctrl | 's':
		e.report(e.file.save(e.buf.String()))
		e.done = !e.buf.modified
	case input.Ctrl | 'k':
		if err := e.keepCopy(); err != nil {
			e.message = err.Error()
		}
		e.done = e.copyPath != ""
	case input.Ctrl | 'd':
		e.done = true
	}
}

func (e *editor) change(ev input.Event) {
	switch ev.Key {
	case input.KEY_ENTER:
		e.buf.insert("\n")
	case input.Ctrl | 'j': // LF, from a terminal that pastes without brackets; after CR it is the same line end
		if e.lastKey != input.KEY_ENTER {
			e.buf.insert("\n")
		}
	case input.KEY_TAB:
		e.buf.insert("\t")
	case input.KEY_PASTE:
		e.insert(ev.Text)
	case input.KEY_BACKSPACE:
		e.buf.remove(e.buf.before(), e.buf.cursor)
	case input.KEY_DC:
		e.buf.remove(e.buf.cursor, e.buf.after())
	default:
		if r, ok := ev.Key.Rune(); ok {
			e.insert(string(r))
		}
	}
}

// insert refuses text that could not be saved.
func (e *editor) insert(text string) {
	if r, lacking := e.file.charset.lacks(text); lacking {
		e.message = fmt.Sprintf("Not inserted: the file is Latin-1, which has no %q", r)
		return
	}
	e.buf.insert(text)
}

// copyLine cannot say that the line was copied, because a terminal does not tell whether it has obeyed.
func (e *editor) copyLine() {
	e.message = "Sent the line to the clipboard"
	if err := e.scr.SetClipboard(e.buf.lines[e.buf.cursor.line].text + "\n"); err != nil {
		e.message = "Not copied: " + err.Error()
	}
}

// report tells the user how a save went.
func (e *editor) report(err error) {
	switch {
	case errors.Is(err, errChanged):
		e.question, e.message = askOverwrite, "Not saved: "+err.Error()+". ^O overwrites it"
	case err != nil:
		e.message = "Not saved: " + cause(err).Error()
	default:
		e.buf.modified, e.message = false, "Saved "+e.file.name()
	}
}

func (e *editor) keepCopy() (err error) {
	e.copyPath, err = e.file.rescue(e.buf.String())
	return err
}

// cause drops the paths from a system error, which would push its reason off the status bar.
func cause(err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}
