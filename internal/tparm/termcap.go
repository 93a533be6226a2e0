package tparm

import (
	"fmt"
	"strconv"
	"strings"
)

// maxTranslated bounds a translated string, since a code that uses an argument twice doubles its
// expression. No compiled entry could hold a longer one.
const maxTranslated = 32 << 10

// FromTermcap translates termcap's % codes: those of BSD, and the additions of GNU and Waterloo.
// An unknown code is kept.
func FromTermcap(text string) (string, error) {
	var t translator
	for i := range t.arguments {
		t.arguments[i] = "%p" + strconv.Itoa(i+1)
	}
	for {
		plain, rest, found := strings.Cut(text, "%")
		t.out.WriteString(plain)
		if !found {
			return t.out.String(), nil
		}
		text = t.translate(rest)
		if t.out.Len() > maxTranslated || t.longest > maxTranslated {
			return "", fmt.Errorf("its %% codes come to more than %d bytes", maxTranslated)
		}
	}
}

// A translator follows termcap's model, in which a code either changes the current argument in
// place, or prints it and moves on to the next.
type translator struct {
	out       strings.Builder
	arguments [9]string // for each, the terminfo codes that push its present value
	current   int
	longest   int // the length of the longest of arguments
}

// translate reads the code that follows a percent sign, and returns what follows the code.
func (t *translator) translate(s string) (rest string) {
	t.current = min(max(t.current, 0), len(t.arguments)-1)
	value := t.arguments[t.current]
	// starts reports whether s starts with the code and has so many bytes after it.
	starts := func(code string, operands int) bool {
		if !strings.HasPrefix(s, code) || len(s) < len(code)+operands {
			return false
		}
		rest = s[len(code)+operands:]
		return true
	}
	switch {
	case starts("%", 0), starts("i", 0):
		t.out.WriteString("%" + s[:1])
	case starts("d", 0), starts("s", 0):
		t.print(value + "%" + s[:1])
	case starts("2", 0), starts("02", 0):
		t.print(value + "%2d")
	case starts("3", 0), starts("03", 0):
		t.print(value + "%3d")
	case starts(".", 0):
		t.print(value + "%c")
	case starts("+", 1):
		t.print(value + constant(s[1]) + "%+%c")
	case starts("-", 1):
		t.print(constant(s[1]) + value + "%-%c")
	case starts("f", 0):
		t.current++
	case starts("b", 0):
		t.current--
	case starts("r", 0):
		t.arguments[0], t.arguments[1] = t.arguments[1], t.arguments[0]
	case starts("n", 0):
		t.changeFirstTwo(constant(0o140) + "%^")
	case starts("m", 0):
		t.changeFirstTwo(constant(0o177) + "%^")
	case starts(">", 2):
		t.set(t.current, value+"%?"+value+constant(s[1])+"%>%t"+constant(s[2])+"%+%;")
	case starts("B", 0), starts("6", 0):
		t.set(t.current, value+"%{10}%/%{16}%*"+value+"%{10}%m%+")
	case starts("D", 0), starts("8", 0):
		t.set(t.current, value+value+"%{16}%m%{2}%*%-")
	case starts("a", 3) && t.calculate(s[1], s[2], s[3]):
	case starts("a", 1):
		t.set(t.current, value+constant(s[1])+"%+")
	default:
		t.out.WriteByte('%')
		return s
	}
	return rest
}

func (t *translator) print(codes string) {
	t.out.WriteString(codes)
	t.current++
}

func (t *translator) set(argument int, codes string) {
	t.arguments[argument], t.longest = codes, max(t.longest, len(codes))
}

func (t *translator) changeFirstTwo(codes string) {
	t.set(0, t.arguments[0]+codes)
	t.set(1, t.arguments[1]+codes)
}

// calculate does GNU's %a, and reports whether the three bytes after it have that form. The operand is a
// constant after c. After p it names an argument by its distance from the current one, which is @.
func (t *translator) calculate(operator, source, operand byte) bool {
	var codes string
	switch other := t.current + int(operand) - '@'; {
	case source == 'c':
		codes = constant(operand & 0x7f) // a NUL is written with the top bit set
	case source == 'p' && 0 <= other && other < len(t.arguments):
		codes = t.arguments[other]
	default:
		return false
	}
	switch operator {
	case '=':
		t.set(t.current, codes)
	case '+', '-', '*', '/':
		t.set(t.current, t.arguments[t.current]+codes+"%"+string(operator))
	default:
		return false
	}
	return true
}

// constant returns the code that pushes c, spelt as tic spells it.
func constant(c byte) string {
	if ' ' <= c && c <= '~' && c != '\\' {
		return "%'" + string(c) + "'"
	}
	return "%{" + strconv.Itoa(int(c)) + "}"
}
