package page

import (
	"pdp10/monitor/volume"
	"pdp10/tools/internal/diagnose/listing"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/session"
)

// mostLinked is the length in bytes of the longest program whose listings are linked to it.
const mostLinked = 200_000

// A listed program is its LISP or its LAP.
type listed struct {
	text   string
	pieces []listing.Piece
}

func (r *run) translate() error {
	lisp, err := r.list(language.Translate)
	r.report(lisp)
	return err
}

func (r *run) compile() error {
	if r.language.Can(language.Compile) {
		lap, err := r.list(language.Compile)
		r.report(lap)
		return err
	}
	// This language compiles only into core, so its LAP is had by way of its LISP.
	lisp, err := r.list(language.Translate)
	if err != nil {
		return err
	}
	r.Text, r.language = string(r.language.Marked([]byte(lisp.text))), language.LISP
	lap, err := r.list(language.Compile)
	delete(r.done, "problems") // their lines are those of the LISP
	shift := len([]rune(r.Text)) - len([]rune(lisp.text))
	for i := range lisp.pieces {
		lisp.pieces[i].Listed.From += shift
	}
	r.report(listed{lap.text, listing.Through(lap.pieces, lisp.pieces)})
	return err
}

func (r *run) report(l listed) {
	pieces := [][4]int{}
	for _, p := range l.pieces {
		pieces = append(pieces, [4]int{p.Listed.From, p.Listed.To, p.Source.From, p.Source.To})
	}
	r.done["result"], r.done["pieces"] = l.text, pieces
}

// list translates or compiles the program. The page asks for that without the user's asking, so nothing is written.
func (r *run) list(task language.Task) (listed, error) {
	s := r.session(task)
	_, err := r.performAloud(s, volume.Protected(r.Disk), atFullSpeed)
	if err != nil {
		return listed{}, err
	}
	text := resultOf(s)
	if !hasRecords(r.language) || len(r.Text) > mostLinked {
		return listed{text: text}, nil
	}
	for _, divide := range []func(*language.Language, string) *listing.Source{listing.ByToken, listing.ByLine} {
		source, again := divide(r.language, r.Text), r.session(task)
		again.Outlined = true
		_, err := perform(again, source.Spread, r.config(r.terminal, volume.Protected(r.Disk), atFullSpeed))
		switch {
		case err != nil || resultOf(again) != text:
		case task == language.Translate:
			return listed{text, source.LISP(text, again.Watcher.Sources, again.Source)}, nil
		default:
			return listed{text, source.LAP(text, again.Watcher.Sources, again.Source)}, nil
		}
	}
	return listed{text: text}, nil
}

func resultOf(s *session.Session) string {
	result, _ := s.Work.Output() // a program with no forms may have none
	return string(result)
}
