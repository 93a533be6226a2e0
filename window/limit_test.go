package window

import (
	"math"
	"testing"
)

// A window at the limit takes 512 MB, so this asks for the size without making one.
func TestAWindowsLinesAreCutToItsLimitOfCells(t *testing.T) {
	for _, tc := range []struct{ lines, cols, wantLines int }{
		{1024, 32768, 1024}, {1025, 32768, 1024}, {math.MaxInt, 80, 419_430}, {math.MaxInt, math.MaxInt, 1024},
	} {
		if lines, _ := allowedSize(tc.lines, tc.cols, true); lines != tc.wantLines {
			t.Errorf("a window of %d by %d gets %d lines, want %d", tc.lines, tc.cols, lines, tc.wantLines)
		}
	}
}
