package page

import (
	"errors"
	"io"
	"slices"
	"strings"

	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/tape"
)

// decode gives the file that has come with a request as text for the editor, in whatever form it was stored.
func (m *Machine) decode(r Request) {
	done := Event{"kind": "done", "id": r.ID}
	switch data, err := io.ReadAll(m.Dropped(r.ID)); {
	case err != nil:
		done["error"] = r.Name + ": " + err.Error()
	case !text.LooksLike(data, false):
		done["error"] = r.Name + ": it is not text"
	default:
		done["result"] = text.Clean(data)
	}
	m.Send(done)
}

// errEnough ends the reading of a tape, once the chosen files have been found.
var errEnough = errors.New("no more files are wanted")

// readTape lists the tape image that has come with a request, or gives the contents of the files that are chosen.
func (m *Machine) readTape(r Request) {
	files, number := []Event{}, -1
	format, err := tape.Read(m.Dropped(r.ID), len(r.Chosen) > 0, func(f *tape.File) error {
		number++
		if len(r.Chosen) > 0 && !slices.Contains(r.Chosen, number) {
			return nil
		}
		files = append(files, describe(f, len(r.Chosen) > 0))
		if len(files) == len(r.Chosen) {
			return errEnough
		}
		return nil
	})
	done := Event{"kind": "done", "id": r.ID}
	if !errors.Is(err, tape.ErrUnknown) {
		done["tape"] = Event{"format": format, "files": files}
	}
	if err != nil && !errors.Is(err, errEnough) {
		done["error"] = r.Name + ": " + err.Error()
	}
	m.Send(done)
}

func describe(f *tape.File, withContents bool) Event {
	const bytesPerWord = 5
	e := Event{"name": f.Name.Host(), "area": strings.Join(f.Directories, ","), "words": f.Size}
	if !f.Written.IsZero() {
		e["written"] = f.Written.Format("2006-01-02")
	}
	switch {
	case f.Damage != nil:
		e["fault"] = f.Damage.Error()
	case f.Size*bytesPerWord > volume.MaxFileSize:
		e["fault"] = volume.ErrTooLarge.Error()
	case withContents:
		e["base64"] = f.Bytes(true)
	}
	return e
}
