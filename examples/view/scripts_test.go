package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/tmuxtest"
)

const zwj = "\u200d"

var someWords = strings.Fields("क्या स्त्री राष्ट्रीय বাংলা স্বাস্থ্য ভাষাগুলো ខ្មែរ ព្រះរាជា தமிழ்நாடு తెలుగు ಕನ್ನಡ മലയാളം မြန်မာ น้ำ བོད་སྐད་ " +
	"ශ්\u200dරී ක්\u200dෂේත්\u200dරය क्\u200dषा অ্যাপ র\u200d্যাব അവന്\u200d ه\u200d. می\u200cخواهم \u1112\u1161\u11ab")

// installedWords samples each language's translations, if the machine has any, favouring words with joiners.
func installedWords(perLanguage int) (words []string) {
	word := regexp.MustCompile(`[^\P{Lo}\p{Han}][\pL\pM\x{200c}\x{200d}]{1,11}`)
	for _, language := range strings.Fields("am ar as bn dv dz fa gu he hi ja km kn ko lo ml mr my ne or pa si ta te th ug ur yi") {
		paths, _ := filepath.Glob("/usr/share/locale/" + language + "/LC_MESSAGES/*.mo")
		var found []string
		for _, path := range paths[:min(len(paths), 4)] {
			data, _ := os.ReadFile(path)
			found = append(found, word.FindAllString(string(data), 20*perLanguage)...)
		}
		slices.Sort(found)
		joined := 0
		for i, w := range slices.Compact(found) {
			if strings.Contains(w, zwj) && joined < perLanguage/2 {
				words, joined = append(words, w), joined+1
			} else if i%(1+len(found)/perLanguage) == 0 {
				words = append(words, w)
			}
		}
	}
	return words
}

// viewInTmux shows lines of text, and returns what tmux then holds.
func viewInTmux(t *testing.T, lines []string, command ...string) []string {
	path := filepath.Join(t.TempDir(), "text")
	if err := os.WriteFile(path, []byte(strings.Join(lines, "\n")+"\nthe end\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	screen := tmuxtest.Start(t, len(lines)+3, 60, append(command, path)...).WaitFor("the end")
	return strings.Split(screen, "\n")[:len(lines)]
}

// cat keeps its pane alive, since tmux may drop the last output of a program that has ended.
var cat = []string{"sh", "-c", `cat "$0"; read -r key`}

func TestWordsInManyScriptsShowAsWithCat(t *testing.T) {
	program := tmuxtest.Build(t, ".")
	for words := range slices.Chunk(append(installedWords(60), someWords...), 900) {
		// tmux 3.3 gives no column to the letter after a joiner, even on the next line, so cat is no witness there.
		var lines, unjoined []string
		for _, word := range words {
			lines, unjoined = append(lines, word+"|"), append(unjoined, strings.ReplaceAll(word, zwj, "")+"|")
		}
		got, want := viewInTmux(t, lines, program), viewInTmux(t, unjoined, cat...)
		letters := strings.NewReplacer(" ", "", "\u034f", "")
		for i, line := range lines {
			got[i] = strings.Replace(got[i], "\u200e|", "|", 1) // the invisible mark that ends right-to-left text
			if strings.Contains(line, zwj) {
				got[i], want[i] = letters.Replace(got[i]), line
			}
			if got[i] != want[i] {
				t.Errorf("%s shows as\n%+q, want\n%+q", line, got[i], want[i])
			}
		}
	}
}

// Each character is given two columns. Whatever tmux makes of it, the bar must come in the third.
func TestACharacterOfDisputedWidthMovesNothing(t *testing.T) {
	var lines []string
	for _, r := range "☰䷀🥰\U0001fae8\U0001fae9\U0001d300" {
		lines = append(lines, string(r)+"|")
	}
	columns := func(line string) string { // tmux's own count
		pane := tmuxtest.Start(t, 2, 20, "sh", "-c", `printf %s "$0"; read -r key`, line)
		pane.WaitFor("|")
		return pane.Query("#{cursor_x}")
	}
	for i, line := range viewInTmux(t, lines, tmuxtest.Build(t, ".")) {
		if got := columns(line); got != "3" {
			t.Errorf("%+q shows as %+q, in %s columns", lines[i], line, got)
		}
	}
}
