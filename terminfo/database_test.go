package terminfo

import (
	"fmt"
	"maps"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

// infocmp returns an entry as source, without the comment that names its file.
func infocmp(t *testing.T, args ...string) string {
	t.Helper()
	return witness(t, "infocmp", append([]string{"-x", "-1", "-q"}, args...)...)
}

var infocmpEscape = regexp.MustCompile(`%\^|\\[0-7]{3}|\\.|\^.`)

// readInfocmp reads infocmp's one capability a line, and shares no code with Parse.
func readInfocmp(source string) map[string]any {
	named := map[string]string{`%^`: "%^", `\E`: "\x1b", `\n`: "\n", `\r`: "\r", `\s`: " ", `\0`: "\x80", "^?": "\x7f"}
	unescape := func(s string) string {
		if text, ok := named[s]; ok {
			return text
		}
		if s[0] == '^' {
			return string([]byte{s[1] & 31})
		}
		if len(s) == 4 {
			return string([]byte{byte(must(strconv.ParseUint(s[1:], 8, 8)))})
		}
		return s[1:]
	}
	values := map[string]any{}
	for _, line := range strings.Split(strings.TrimSuffix(source, ",\n"), ",\n\t")[1:] {
		if name, text, ok := strings.Cut(line, "="); ok {
			values[name] = infocmpEscape.ReplaceAllStringFunc(text, unescape)
		} else if name, digits, ok := strings.Cut(line, "#"); ok {
			values[name] = int(must(strconv.ParseInt(digits, 0, 32)))
		} else if !strings.HasSuffix(line, "@") {
			values[line] = true
		}
	}
	return values
}

// valuesOf asks for each listed capability by name, so it tests both ways to reach one.
func valuesOf(t *testing.T, e *Entry) map[string]any {
	t.Helper()
	values := map[string]any{}
	for _, c := range e.Capabilities() {
		n, _ := e.Num(c.Name)
		s, _ := e.Str(c.Name)
		if !slices.Contains([]any{e.Flag(c.Name), n, s}, c.Value) {
			t.Errorf("%s: %s is listed as %#v, but not found so", e.Name(), c.Name, c.Value)
		}
		values[c.Name] = c.Value
	}
	return values
}

func differences(got, want map[string]any) (list []string) {
	all := maps.Clone(got)
	maps.Copy(all, want)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if got[name] != want[name] {
			list = append(list, fmt.Sprintf("%s is %#v, want %#v", name, got[name], want[name]))
		}
	}
	return list
}

// sortPairs puts acsc in order, as infocmp does when it prints it.
func sortPairs(values map[string]any) map[string]any {
	if acsc, ok := values["acsc"].(string); ok {
		pairs := map[byte]string{}
		for pair := range slices.Chunk([]byte(acsc), 2) {
			pairs[pair[0]] = string(pair)
		}
		values["acsc"] = strings.Join(slices.Sorted(maps.Values(pairs)), "")
	}
	return values
}

func TestEveryInstalledEntry(t *testing.T) {
	names := testenv.Database(t)
	isolate(t)
	t.Log(len(names), "entries")
	for part := range slices.Chunk(names, 250) {
		t.Run(part[0], func(t *testing.T) {
			t.Parallel() // the time goes in starting infocmp
			dir := t.TempDir()
			for _, name := range part {
				compareWithInfocmp(t, dir, name)
			}
		})
	}
}

func compareWithInfocmp(t *testing.T, dir, name string) {
	e, printed := must(Load(name)), infocmp(t, name)
	if d := differences(sortPairs(valuesOf(t, e)), sortPairs(readInfocmp(printed))); d != nil {
		t.Errorf("%s: Load differs from infocmp: %q", name, d)
	}
	compiled := must(must(Parse([]byte(printed)))[0].Encode())
	if string(compiled) == e.text {
		return // it is the very file that infocmp has just read
	}
	writeFile(t, filepath.Join(dir, name[:1], name), compiled)
	if again := infocmp(t, "-A", dir, name); again != printed {
		t.Errorf("%s: after Parse and Encode, infocmp prints\n%s\nwant\n%s", name, again, printed)
	}
}

func TestTicReadsSourceOfEveryInstalledEntry(t *testing.T) {
	names := testenv.Database(t)
	isolate(t)
	dir := t.TempDir()
	var source strings.Builder
	for _, name := range names {
		source.WriteString(must(Load(name)).Source())
	}
	witness(t, "tic", "-x", "-o", dir, writeFile(t, filepath.Join(dir, "all.ti"), []byte(source.String())))
	for i, parsed := range must(Parse([]byte(source.String()))) {
		want := valuesOf(t, must(Load(names[i])))
		if d := differences(valuesOf(t, parsed), want); d != nil {
			t.Errorf("%s: Parse: %q", names[i], d)
		}
		got := valuesOf(t, must(find(parsed.Name(), only(dir))))
		if _, ok := want["acsc"]; !ok {
			delete(got, "acsc") // tic invents one for smacs and rmacs
		}
		if d := differences(got, want); d != nil {
			t.Errorf("%s: tic: %q", names[i], d)
		}
	}
}

func TestParseReadsEveryLayoutOfInfocmp(t *testing.T) {
	names := testenv.Database(t)
	isolate(t)
	for i := 0; i < len(names); i += 29 {
		want := sortPairs(valuesOf(t, must(Load(names[i]))))
		for _, layout := range [][]string{{"-0"}, {"-f"}, {"-W", "-w40"}} {
			printed := witness(t, "infocmp", slices.Concat([]string{"-x"}, layout, []string{names[i]})...)
			entries, err := Parse([]byte(printed))
			if err != nil {
				t.Errorf("%s %s: %v", names[i], layout, err)
			} else if d := differences(sortPairs(valuesOf(t, entries[0])), want); d != nil {
				t.Errorf("%s %s: %q", names[i], layout, d)
			}
		}
	}
}

// parameterCount is 0 for what tput cannot be asked in bulk: strings with text or state, and replies.
func parameterCount(text string) (count int) {
	if regexp.MustCompile(`%[-:.0-9]*[sl]|%[Pg][A-Z]`).MatchString(text) {
		return 0
	}
	for n := 1; n <= 9; n++ {
		if strings.Contains(text, "%p"+strconv.Itoa(n)) {
			count = n
		}
	}
	return count
}

// Each distinct string of the database is put in an entry of our own, under a user-defined name,
// so that tput takes the number of its parameters from the string alone.
func TestEveryParameterisedStringAgainstTput(t *testing.T) {
	names := testenv.Database(t)
	isolate(t)
	distinct := map[string]bool{}
	for _, name := range names {
		for _, c := range must(Load(name)).Capabilities() {
			if text, ok := c.Value.(string); ok {
				distinct[text] = true
			}
		}
	}
	texts := slices.DeleteFunc(slices.Sorted(maps.Keys(distinct)), func(s string) bool { return parameterCount(s) == 0 })
	t.Log(len(texts), "strings")
	for batch := range slices.Chunk(texts, 50) {
		compareWithTput(t, batch, [][]int{
			{0, 0, 0, 0, 0, 0, 0, 0, 0}, {1, 1, 1, 1, 1, 1, 1, 1, 1}, {5, 23, 0, 1, 0, 1, 0, 0, 1},
			{23, 79, 7, 0, 1, 0, 1, 1, 0}, {100, 131, 500, 1000, 3, 4, 5, 6, 7},
		})
	}
}

// compareWithTput has one run of tput expand every text with every list of arguments.
func compareWithTput(t *testing.T, texts []string, argLists [][]int) {
	t.Helper()
	const separator = "<next>"
	fields := "npc, Next=" + separator + ","
	for i, text := range texts {
		fields += fmt.Sprintf("X%d=%s,", i, escape(regexp.MustCompile(`\$<[0-9.*/]+>`).ReplaceAllString(text, "")))
	}
	e, dir := entryOf(fields), t.TempDir()
	install(t, dir, e)
	var requests, ours []string
	for i, text := range texts {
		for _, list := range argLists {
			request, args := fmt.Sprint("X", i), []any{}
			for _, n := range list[:parameterCount(text)] {
				request, args = fmt.Sprint(request, " ", n), append(args, n)
			}
			requests, ours = append(requests, request), append(ours, untilNUL(must(e.Expand(fmt.Sprint("X", i), args...))))
		}
	}
	cmd := exec.Command(testenv.Tool(t, "tput"), "-T", e.Name(), "-S")
	cmd.Env, cmd.Stdin = []string{"TERMINFO=" + dir}, strings.NewReader(strings.Join(requests, "\nNext\n")+"\n")
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("tput: %v: %q", err, out)
	}
	theirs := strings.Split(string(out), separator)
	for i, request := range requests {
		if ours[i] != theirs[i] {
			t.Errorf("%q as %s: got %q, tput gives %q", texts[i/len(argLists)], request, ours[i], theirs[i])
		}
	}
}

func TestLongNamesAndTermcapCodesAgainstInfocmp(t *testing.T) {
	isolate(t)
	var fields strings.Builder
	for slot, p := range predefined {
		if slotKind(slot) != flagKind && p.name != "box1" && p.name != "acsc" {
			fmt.Fprintf(&fields, "%s%c%d,", p.name, " #="[slotKind(slot)], slot)
		}
	}
	e, dir := entryOf(fields.String()), t.TempDir()
	install(t, dir, e)
	needNcurses64(t)
	long := readInfocmp(infocmp(t, "-L", "-A", dir, "test"))
	termcap := witness(t, "infocmp", "-C", "-r", "-T", "-1", "-A", dir, "test")
	for _, c := range e.Capabilities() {
		if long[c.LongName] != c.Value {
			t.Errorf("infocmp -L does not call %s %s", c.Name, c.LongName)
		}
		code := regexp.MustCompile(fmt.Sprintf(`:\.*(..)[#=]%v:`, c.Value)).FindStringSubmatch(termcap)
		if code != nil && code[1] != c.Termcap || len(termcap) < 10*stringCount {
			t.Errorf("infocmp -C calls %s %q, not %s", c.Name, code, c.Termcap)
		}
	}
}
