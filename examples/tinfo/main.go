// Tinfo prints, compiles and uses terminfo entries: a small infocmp, tic and tput in one.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"regexp"
	"strconv"

	"golang.org/x/term"

	"github.com/curses/curses/terminfo"
)

const usage = `usage:
  tinfo [print]                      print the entry that a screen would use on this terminal
  tinfo print NAME                   print the entry of exactly that name
  tinfo resolve FILE                 print the entries of a source file, with use= resolved
  tinfo compile FILE DIR             compile a source file into a directory
  tinfo [-T NAME] expand CAP ARG...  send a string capability
  tinfo [-T NAME] init               initialise the terminal
  tinfo [-T NAME] reset              reset the terminal
NAME defaults to $TERM. A FILE of - is standard input.`

var errUsage = errors.New("wrong usage")

func main() {
	switch err := run(os.Args[1:], os.Stdout); {
	case errors.Is(err, errUsage):
		fmt.Fprintln(os.Stderr, usage)
		os.Exit(2)
	case err != nil:
		fmt.Fprintln(os.Stderr, "tinfo:", err)
		os.Exit(1)
	}
}

func run(args []string, out io.Writer) error {
	flags := flag.NewFlagSet("tinfo", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	name := flags.String("T", os.Getenv("TERM"), "")
	if err := flags.Parse(args); err != nil {
		return errUsage
	}
	if args = flags.Args(); len(args) == 0 {
		args = []string{"print"}
	}
	switch command, args := args[0], args[1:]; {
	case command == "print" && len(args) == 0:
		return printInUse(out, *name)
	case command == "print" && len(args) == 1:
		return printEntry(out, args[0])
	case command == "resolve" && len(args) == 1:
		return resolve(out, args[0])
	case command == "compile" && len(args) == 2:
		return compile(args[0], args[1])
	case command == "expand" && len(args) > 0:
		return expand(out, *name, args[0], args[1:])
	case command == "init" && len(args) == 0:
		return prepare(out, *name, (*terminfo.Terminal).Init)
	case command == "reset" && len(args) == 0:
		return prepare(out, *name, (*terminfo.Terminal).Reset)
	}
	return errUsage
}

func load(name string) (*terminfo.Entry, error) {
	if name == "" {
		return nil, errors.New("TERM is not set: name the terminal with -T")
	}
	return terminfo.Load(name)
}

func expand(out io.Writer, name, capability string, words []string) error {
	e, err := load(name)
	if err != nil {
		return err
	}
	text, _ := e.Str(capability)
	args, err := arguments(text, words)
	if err != nil {
		return err
	}
	var o terminfo.Output
	if err := terminfo.NewTerminal(e, 0).Append(&o, capability, args...); err != nil {
		return err
	}
	_, err = o.WriteTo(out)
	return err
}

// arguments keeps as strings the words that the capability prints with %s or measures with %l.
func arguments(capability string, words []string) ([]any, error) {
	args := make([]any, len(words))
	for i, word := range words {
		args[i] = word
		if regexp.MustCompile(fmt.Sprintf(`%%p%d%%[-:# .0-9]*[sl]`, i+1)).MatchString(capability) {
			continue
		}
		n, err := strconv.ParseInt(word, 10, 32)
		if err != nil && capability != "" {
			return nil, fmt.Errorf("argument %d must be a number, not %q", i+1, word)
		}
		args[i] = n
	}
	return args, nil
}

func prepare(out io.Writer, name string, send func(*terminfo.Terminal, context.Context, io.Writer, int) error) error {
	e, err := load(name)
	if err != nil {
		return err
	}
	cols := 0 // the entry's own width, unless a tty says otherwise
	if f, ok := out.(*os.File); ok {
		cols, _, _ = term.GetSize(int(f.Fd()))
	}
	return send(terminfo.NewTerminal(e, 0), context.Background(), out, cols)
}
