package settings

import (
	"fmt"
	"slices"
)

const (
	// maxCommands is how many commands may wait for a Refresh. About as many more may wait for a slow link.
	maxCommands = 4096
	// maxClipboards is how many texts for the clipboard may wait for a slow link. Beyond that the oldest is
	// dropped, as the others would replace it anyway.
	maxClipboards = 16
)

// A command is waiting to be sent once. It is a capability, or the sequence that sets the clipboard.
type command struct {
	name string
	args []any

	clipboard []byte
	maySpill  bool // the terminal may print part of it

	end int // once it is part of a write, the offset of the byte after it
}

func (c command) isClipboard() bool { return c.clipboard != nil }

// Send queues a capability. The caller has tried it with these arguments.
func (r *Requests) Send(name string, args []any) error {
	r.lock()
	defer r.mu.Unlock()
	if len(r.commands) >= maxCommands {
		return fmt.Errorf("cannot send %s, as %d capabilities are waiting for a Refresh", name, maxCommands)
	}
	r.commands = append(r.commands, command{name: name, args: slices.Clone(args)})
	return nil
}

// Alert queues a bell or a flash, once however often it is asked for, since a flash holds up the frames after it.
func (r *Requests) Alert(name string) {
	r.lock()
	defer r.mu.Unlock()
	if !slices.ContainsFunc(r.commands, func(c command) bool { return c.name == name }) {
		r.commands = append(r.commands, command{name: name})
	}
}

// Copy queues the sequence that sets the clipboard, in place of any since the last Refresh.
func (r *Requests) Copy(sequence []byte, maySpill bool) {
	r.lock()
	defer r.mu.Unlock()
	r.commands = append(slices.DeleteFunc(r.commands, command.isClipboard), command{clipboard: sequence, maySpill: maySpill})
}

// CommitCommands takes every command, and leaves the other settings alone. It is for the last write.
func (s *State) CommitCommands(r *Requests) {
	r.mu.Lock()
	defer r.mu.Unlock()
	s.commands, r.commands = append(s.commands, r.commands...), nil
}

// takeCommandsLocked moves the program's commands to s, if that has room. The caller holds r.mu.
func (s *State) takeCommandsLocked(r *Requests) {
	if len(r.commands) == 0 || len(s.commands) >= maxCommands {
		return
	}
	s.commands = append(s.commands, r.commands...)
	clear(r.commands)
	r.commands = r.commands[:0]
	for i, clipboards := len(s.commands)-1, 0; i >= s.commandsSent; i-- {
		if s.commands[i].isClipboard() {
			if clipboards++; clipboards > maxClipboards {
				s.commands = slices.Delete(s.commands, i, i+1)
			}
		}
	}
}

// HasCommands reports whether AppendCommands would append anything.
func (s *State) HasCommands() bool { return len(s.commands) > s.commandsSent }

// AppendCommands appends the commands that are committed.
func (s *State) AppendCommands(w Writer) {
	if s.HasCommands() && s.saveCursor(w) {
		defer w.Put("rc")
	}
	for ; s.HasCommands(); s.commandsSent++ {
		next := &s.commands[s.commandsSent]
		switch {
		case next.isClipboard():
			w.Out.Bytes = append(w.Out.Bytes, next.clipboard...)
		case len(next.args) == 0:
			w.Put(next.name) // unlike Append, this allocates nothing
		default:
			_ = w.Painter.Terminal().Append(w.Out, next.name, next.args...) // it was tried before it was queued
		}
		if next.maySpill {
			w.Painter.Invalidate()
		}
		next.end = len(w.Out.Bytes)
	}
}

// settleCommands ends a write of which n bytes went out. The commands that it did not reach wait for the next one.
func (s *State) settleCommands(n int) {
	arrived := 0
	for arrived < s.commandsSent && s.commands[arrived].end <= n {
		arrived++
	}
	s.commands, s.commandsSent = slices.Delete(s.commands, 0, arrived), 0
}
