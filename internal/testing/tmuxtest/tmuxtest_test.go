package tmuxtest

import "testing"

func TestShellAnswersAndSeesTheSize(t *testing.T) {
	pane := Shell(t, 10, 40)
	pane.Type("stty size; echo é$((6*7))\r")
	pane.WaitFor("10 40\né42")
	pane.Resize(12, 50)
	pane.Type("until stty size | grep 12; do sleep 0.1; done\r")
	pane.WaitFor("12 50")
	pane.Paste("exit 3")
	pane.Press("Enter")
	if status := pane.WaitExit(); status != 3 {
		t.Errorf("status %d, want 3", status)
	}
}

func TestDeathBySignal(t *testing.T) {
	if status := Start(t, 5, 20, "sh", "-c", "kill -TERM $$").WaitExit(); status != 128+15 {
		t.Errorf("status %d, want 143", status)
	}
}
