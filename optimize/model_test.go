package optimize_test

import (
	"errors"
	"flag"
	"hash/fnv"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
)

var seeds = flag.Int("seeds", 3, "runs of random edits for each entry that is held against the model")

// commonNames are built in, so that they are tested on any machine.
var commonNames = []string{
	"xterm-256color", "tmux-256color", "screen-256color", "linux", "vt100", "vt220", "ansi",
	"alacritty", "xterm-kitty", "xterm-ghostty", "wezterm", "foot", "rxvt-unicode-256color",
}

func loadEntry(t *testing.T, name string) *terminfo.Entry {
	t.Helper()
	e, err := terminfo.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// acceptedEntries returns the installed entries that the engine takes on.
func acceptedEntries(t *testing.T) []*terminfo.Entry {
	var accepted []*terminfo.Entry
	for _, name := range testenv.Database(t) {
		if e := loadEntry(t, name); refusal(e) == nil {
			accepted = append(accepted, e)
		}
	}
	return accepted
}

func refusal(e *terminfo.Entry) error {
	_, err := optimize.New(terminfo.NewTerminal(e, 0), optimize.Options{})
	return err
}

// A respelling gives the entry that a seed runs on.
type respelling func(e *terminfo.Entry, seed uint64) (*terminfo.Entry, error)

func asItIs(e *terminfo.Entry, _ uint64) (*terminfo.Entry, error) { return e, nil }

// holdAgainstModel runs a subtest for an entry. Its seeds follow from its name, so it fails alike when run alone.
func holdAgainstModel(t *testing.T, name string, e *terminfo.Entry, respell respelling, runs int) {
	t.Run(name, func(t *testing.T) {
		t.Parallel()
		hash := fnv.New32()
		hash.Write([]byte(name))
		for i := range runs {
			seed := uint64(hash.Sum32()) + uint64(i)
			entry, err := respell(e, seed)
			if err != nil {
				t.Fatal(err)
			}
			if err := runEdits(entry, seed); err != nil {
				t.Fatalf("%s, seed %d: %v\n%s", name, seed, err, twinSource(entry, e))
			}
		}
	})
}

// twinSource is the key to the bytes that a twin was sent.
func twinSource(twin, original *terminfo.Entry) string {
	if twin == original {
		return ""
	}
	return strings.Join(strings.Fields(twin.Source()), " ")
}

func TestModelCommonEntries(t *testing.T) {
	for _, name := range commonNames {
		holdAgainstModel(t, name, loadEntry(t, name), asItIs, 15**seeds)
		holdAgainstModel(t, name+"-twin", loadEntry(t, name), model.Twin, 3**seeds)
	}
}

// Few installed entries, or none, have these quirks beside the capabilities that they bear on.
func TestModelRareQuirks(t *testing.T) {
	for _, fields := range []string{
		"ndscr", "da, db", "da, db, csr@", "in, xenl@, rmam@", "os, eo", "ul", "hz", "bw, xenl@", "bw, xenl@, cup@, hpa@",
		"mir@, msgr@", "xenl@, rmam@", "xenl@, rmam@, ich@", "rmam@, ich@, smir@", "xenl@, rmam@, ich@, smir@", "am@",
		"bce@", "ncv#5", "ncv#32803", "sgr@", "op@", "smul@, rmul@, sgr@, uc=u", "smdc=d, rmdc=e, dch@",
		"rmp=$<2>, ip=$<3>, ich@, npc@", "cup@, hpa@, vpa@", "el@, ed@, ech@", "il@, il1@, dl@, dl1@", "ri@, rin@",
		"cup@, hpa@, vpa@, home@", "clear@", "clear@, ed@, el@", "sgr0@", "ul, smul@, rmul@, sgr@, msgr@", "setab=, setb@",
		"smir=i, rmir=i", "smir=i, rmir=i, ich@", "smso=s, rmso=s, smul=u, rmul=u, sgr@", `bold=\E[1;7m`,
	} {
		e, err := loadEntry(t, "xterm-256color").With(fields)
		if err != nil {
			t.Fatal(err)
		}
		name := strings.ReplaceAll(fields, " ", "")
		holdAgainstModel(t, name+"-twin", e, model.Twin, 4**seeds)
		if readable(e) {
			holdAgainstModel(t, name, e, asItIs, 4**seeds)
		}
	}
}

func hasCookies(e *terminfo.Entry) bool {
	_, xmc := e.Num("xmc")
	return xmc || e.Flag("xhp") || e.Flag("xt")
}

// Faults with markers need rarer edits to bring them out, so each such entry has runs of its own.
func TestModelEveryEntryWithCookies(t *testing.T) {
	for _, e := range acceptedEntries(t) {
		if hasCookies(e) {
			holdAgainstModel(t, e.Name(), e, model.Twin, *seeds)
		}
	}
}

// These need no database, and bring together quirks that no installed entry does.
func TestModelCookies(t *testing.T) {
	for _, cookies := range []string{"xmc#0", "xmc#1", "xmc#2", "xhp", "xmc#1, xhp", "xmc#1, xt", "xhp, xt"} {
		for _, fields := range []string{
			"am", "xenl@, msgr@, rmam@", "xenl@, rmam@, ich@, smir@, db", "xenl@, ul, sgr@", "el@, dl@, dl1@", "am@, ncv#3",
			`smacs=\E[27m^N, rmacs=\E[27m^O, op=\E[27m`,
		} {
			e, err := loadEntry(t, "xterm-256color").With(cookies + ", " + fields)
			if err != nil {
				t.Fatal(err)
			}
			holdAgainstModel(t, strings.ReplaceAll(cookies+","+fields, " ", ""), e, model.Twin, *seeds)
		}
	}
}

func readable(e *terminfo.Entry) bool {
	_, err := model.New(e, 1, 1, model.Options{})
	return err == nil
}

func TestModelEveryKindOfEntry(t *testing.T) {
	entries, kinds := acceptedEntries(t), map[string]bool{}
	for _, e := range entries {
		if kind := model.Kind(e); !kinds[kind] {
			kinds[kind] = true
			holdAgainstModel(t, e.Name(), e, model.Twin, *seeds)
		}
	}
	t.Logf("%d entries of %d kinds", len(entries), len(kinds))
}

func TestModelEveryECMAEntry(t *testing.T) {
	entries := slices.DeleteFunc(acceptedEntries(t), func(e *terminfo.Entry) bool { return !readable(e) })
	for _, e := range entries {
		holdAgainstModel(t, e.Name(), e, asItIs, *seeds)
	}
	if len(entries) < 300 {
		t.Errorf("the model reads only %d entries as they are, of several hundred", len(entries))
	}
	t.Logf("%d entries", len(entries))
}

func hasAny(e *terminfo.Entry, names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { s, _ := e.Str(name); return s != "" })
}

// isFullScreen reports whether an entry can replace text, and reach every cell from a known one.
func isFullScreen(e *terminfo.Entry) bool {
	has := func(names ...string) bool { return hasAny(e, names...) }
	if e.Flag("gn") || e.Flag("hc") || e.Flag("os") && !e.Flag("eo") {
		return false
	}
	if e.Flag("xhpa") && e.Flag("xvpa") {
		e, _ = e.With("hpa@, vpa@") // they only go forward, and the fields are well formed
	}
	starts := has("clear", "home") || has("vpa") && has("hpa", "cr")
	return has("cup") || starts && has("cuu1", "cuu", "vpa", "home") && has("cud1", "cud", "vpa") &&
		has("cub1", "cub", "hpa", "cr", "home") // typing what is there moves to the right
}

// The model takes the engine's word for the number of colours, so that word is checked here.
func TestModelColorCounts(t *testing.T) {
	for _, e := range acceptedEntries(t) {
		engine, err := optimize.New(terminfo.NewTerminal(e, 0), optimize.Options{})
		if err != nil {
			t.Fatal(err)
		}
		listed, _ := e.Num("colors")
		settable := hasAny(e, "setaf", "setf") || hasAny(e, "scp") && hasAny(e, "initp")
		if got := engine.Colors(); settable && got < min(listed, 256) || !settable && got != 0 {
			t.Errorf("%s: %d colours; the entry lists %d, and can set them: %v", e.Name(), got, listed, settable)
		}
	}
}

func TestModelRefusals(t *testing.T) {
	for _, name := range testenv.Database(t) {
		e := loadEntry(t, name)
		switch err := refusal(e); {
		case isFullScreen(e) && err != nil:
			t.Errorf("%s is refused: %v", name, err)
		case !isFullScreen(e) && !errors.Is(err, optimize.ErrUnsuitable):
			t.Errorf("%s: got %v, want ErrUnsuitable", name, err)
		}
	}
}
