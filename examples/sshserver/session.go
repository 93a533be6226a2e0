package main

import (
	"errors"
	"fmt"

	"golang.org/x/crypto/ssh"

	"github.com/curses/curses/screen"
)

// A client can claim anything, and memory follows the size and the environment.
const (
	maxLines, maxCols = 300, 1000
	maxVariables      = 64
)

// The payloads of requests, from RFC 4254.
type (
	ptyRequest struct {
		Term                       string
		Cols, Lines, Width, Height uint32
		Modes                      string
	}
	sizeRequest struct{ Cols, Lines, Width, Height uint32 }
	envRequest  struct{ Name, Value string }
	exitRequest struct{ Status uint32 }
)

// A session turns one channel's requests into a screen.
type session struct {
	channel ssh.Channel
	user    string
	lobby   *lobby

	config screen.Config  // has no Out until the client asks for a terminal
	screen *screen.Screen // nil until it asks for a shell
}

func (s *session) serve(requests <-chan *ssh.Request) {
	defer s.channel.Close()
	for request := range requests {
		if request.Type != "shell" || s.screen != nil {
			_ = request.Reply(s.configure(request), nil) // a dead client ends the loop
			continue
		}
		_ = request.Reply(true, nil)
		if err := s.start(); err != nil {
			s.exit(err)
		}
	}
}

// configure reports whether it has granted a request.
func (s *session) configure(request *ssh.Request) bool {
	var (
		pty  ptyRequest
		size sizeRequest
		env  envRequest
	)
	switch {
	case request.Type == "pty-req" && ssh.Unmarshal(request.Payload, &pty) == nil:
		s.config.Term, s.config.In, s.config.Out = pty.Term, s.channel, s.channel
		s.config.Verbatim = true // a bare channel translates nothing
		s.config.Adaptive = true // a slow client sees fewer frames, and not older ones
		s.resize(pty.Lines, pty.Cols)
	case request.Type == "window-change" && ssh.Unmarshal(request.Payload, &size) == nil:
		s.resize(size.Lines, size.Cols)
	case request.Type == "env" && ssh.Unmarshal(request.Payload, &env) == nil && len(s.config.Env) < maxVariables:
		s.config.Env = append(s.config.Env, env.Name+"="+env.Value)
	default:
		return false
	}
	return true
}

// resize never passes zero, which would let the client's LINES and COLUMNS get round the limits.
func (s *session) resize(lines, cols uint32) {
	if lines == 0 || cols == 0 {
		lines, cols = 24, 80
	}
	s.config.Lines, s.config.Cols = int(min(lines, maxLines)), int(min(cols, maxCols))
	if s.screen != nil {
		s.screen.Resize(s.config.Lines, s.config.Cols)
	}
}

func (s *session) start() error {
	if s.config.Out == nil { // which to screen.New would mean the server's own terminal
		return errors.New("this server needs a terminal; use ssh -t")
	}
	scr, err := screen.New(s.config)
	if err != nil {
		return err
	}
	s.screen = scr
	go func() {
		err := s.lobby.visit(scr, s.user)
		s.exit(errors.Join(err, scr.Close()))
	}()
	return nil
}

// exit closes the channel, which also ends the screen's last Read. If the client is gone, nobody is left to tell.
func (s *session) exit(err error) {
	var request exitRequest
	if err != nil {
		request.Status = 1
		_, _ = fmt.Fprintf(s.channel.Stderr(), "%v\r\n", err)
	}
	_, _ = s.channel.SendRequest("exit-status", false, ssh.Marshal(request))
	_ = s.channel.Close()
}
