package terminfo

import (
	"fmt"
	"reflect"

	"github.com/curses/curses/internal/tparm"
)

// maxArgumentText bounds what string arguments can add to one expansion, which may repeat them.
const maxArgumentText = 16 << 20

// Expand is tparm: it runs the % codes of a string capability, and leaves its $<..> delays in.
// The arguments, up to nine, are integers, bools or strings; a missing one is 0. The static
// variables start at zero. To send a capability to a terminal, use [Terminal.Append].
func (e *Entry) Expand(name string, args ...any) (string, error) {
	text, ok := e.Str(name)
	if !ok {
		return "", e.errLacks(name)
	}
	program := tparm.Compile(text)
	bound, err := bind(name, program, args)
	if err != nil {
		return "", err
	}
	return string(program.Append(nil, &bound, new(tparm.Statics), nil)), nil
}

func (e *Entry) errLacks(name string) error {
	return fmt.Errorf("terminfo: string capability %q %w in %s", excerpt(name), ErrNotFound, e.Name())
}

// bind converts the arguments of the named capability. Integers wrap to 32 bits, as in ncurses.
func bind(name string, p *tparm.Program, args []any) (bound tparm.Args, err error) {
	if len(args) > tparm.MaxArgs {
		return bound, fmt.Errorf("terminfo: %s: %d arguments, but the limit is %d", name, len(args), tparm.MaxArgs)
	}
	bound.Strings = new([tparm.MaxArgs]string)
	for i, arg := range args {
		switch v := reflect.ValueOf(arg); {
		case v.CanInt():
			bound.Numbers[i] = int32(v.Int())
		case v.CanUint():
			bound.Numbers[i] = int32(v.Uint())
		case v.Kind() == reflect.Bool:
			if v.Bool() {
				bound.Numbers[i] = 1
			}
		case v.Kind() != reflect.String:
			return bound, fmt.Errorf("terminfo: %s: argument %d is a %T, not an integer, bool or string", name, i+1, arg)
		case v.Len() > maxArgumentText/max(len(p.Terminators()), 1):
			return bound, fmt.Errorf("terminfo: %s: argument %d could add more than %d bytes", name, i+1, maxArgumentText)
		default:
			bound.Strings[i] = v.String()
		}
	}
	return bound, nil
}
