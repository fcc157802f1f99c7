package bench

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
)

// A row is a comparison with its names for a person and for benchstat.
type row struct {
	title, key string
	*Comparison
}

// rows returns the report's own cost, and then each comparison that it has.
func (r *Report) rows() []row {
	genuine := fmt.Sprintf("the original, in %dK", genuineCore)
	rows := []row{{"compiled, machine scanner", "compiled", &Comparison{Cost: r.Cost, InInstructions: 1, InTime: 1}}}
	if r.System == "original" {
		rows[0].title = genuine
	}
	for _, other := range []row{
		{"compiled, LISP scanner", "lisp-scanner", r.LispScanner},
		{"interpreted", "interpreted", r.Interpreted},
		{genuine, "original", r.Original},
	} {
		if other.Comparison != nil {
			rows = append(rows, other)
		}
	}
	if r.Given != nil {
		rows = append(rows, row{fmt.Sprintf("%s, in %dK", filepath.Base(r.Given.Image), r.Given.Core), "image", r.Given})
	}
	return rows
}

// Table writes the report for a person.
func (r *Report) Table(w io.Writer) {
	fmt.Fprintf(w, "%s\n%d lines of %.0f characters on average, and %d blank lines\n",
		strings.Join(r.Files, ", "), r.Lines, float64(r.Characters)/float64(max(r.Lines, 1)), r.BlankLines)
	if r.UnreadLines > 0 {
		fmt.Fprintf(w, "%d lines after the end of the program were not read, and are not counted\n", r.UnreadLines)
	}
	const columns = "%-25s %12s %7s %7s %5s %5s  %s\n"
	fmt.Fprintf(w, "\n"+columns, "", "", "", "lines a", "instr", "time", "AIM-135")
	fmt.Fprintf(w, columns, "", "instructions", "KA10 s", "minute", "ratio", "ratio", "claims")
	for i, row := range r.rows() {
		claim := ""
		if i == 0 {
			claim = "3,000-5,000"
		} else if row.Claim != 0 {
			claim = fmt.Sprintf("%.0f× time", row.Claim)
		}
		fmt.Fprintf(w, "%-25s %12d %7.3f %7.0f %4.1f× %4.1f×  %s\n",
			row.title, row.Instructions, float64(row.Time)/1e9, row.LinesPerMinute, row.InInstructions, row.InTime, claim)
	}
	fmt.Fprintln(w, "\nA ratio is a row's instructions, or its KA10 time, divided by the first row's.")
	fmt.Fprintf(w, "The first row's time: scanner %.0f%%, parser %.0f%%, collector %.0f%%, I/O %.0f%%.\n",
		100*r.Shares["scanner"], 100*r.Shares["parser"], 100*r.Shares["collector"], 100*r.Shares["io"])
	if r.OriginalFailure != "" {
		fmt.Fprintf(w, "\nThe original has no row, because\n%s\n", r.OriginalFailure)
	}
}

// GoBench writes the report as lines for benchstat.
func (r *Report) GoBench(w io.Writer) {
	for _, row := range r.rows() {
		fmt.Fprintf(w, "BenchmarkTranslate/%s 1 %d ns/op %d instructions/op %.0f lines/minute\n", row.key, row.Time, row.Instructions, row.LinesPerMinute)
	}
}
