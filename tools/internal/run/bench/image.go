package bench

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"

	"pdp10/lisp16/syntax"
	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/guest"
)

// An Image is a core image of the user's. All that is known of it is that it should be a LISP 1.6 with MTRANS.
type Image struct {
	Name string
	File []byte
	*image.Image
	// Core is the K to give it, or 0 for the usual amount.
	Core int
}

// timeMTRANS is typed at the image's top level. The clock runs from the opening of the
// source to the opening of the result, since those monitor calls are the same in any LISP.
const timeMTRANS = `(INC (INPUT CMD: UNREAD) NIL)
(PROG NIL (INC (INPUT SRC: TEXT) NIL) (COND ((NOT (ATOM (ERRSET (MTRANS)))) (%UNREAD))))
`

// complaint matches the way in which the genuine translators report an error, after which they go on.
var complaint = regexp.MustCompile(`\*\*\* *ERROR.*`)

// AddImage adds the cost of the same files in an image of the user's.
func (r *Report) AddImage(im Image, files []File, config monitor.Config) (err error) {
	other := &Report{Cost: Cost{Image: im.Name, SHA256: hashOf(im.File), Core: im.Core}}
	if im.Core == 0 {
		other.Core = max(genuineCore, im.Image.Core()/image.K)
	}
	for _, f := range files {
		unread, err := im.translate(f, &other.Cost, config)
		if err == nil {
			err = checkEnd(f, unread)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", im.Name, err)
		}
		other.count(f, unread)
	}
	r.Given, err = r.beside(other)
	return err
}

// translate adds the cost of one file, and returns how much of it was left unread.
func (im Image) translate(f File, cost *Cost, config monitor.Config) (unread int, err error) {
	var typed bytes.Buffer
	files := volume.Memory{"text": f.Text, "unread": unreadSource()}
	decoders := map[string]text.Decoder{"text": syntax.MLISP, "unread": syntax.LISP}
	disk := []volume.Volume{volume.Sources{Memory: files, Decoders: decoders}}
	config.Terminal, config.Log = monitor.NewPipe(strings.NewReader(timeMTRANS), &typed), &typed
	config.Mounts = map[string][]volume.Volume{"CMD": disk, "SRC": disk, "OUT": disk, "DSK": {volume.Memory{}}, "SYS": config.Mounts["SYS"]}
	var start, end Cost
	config.Watch = func(j *monitor.Job, call monitor.Call) {
		now := Cost{Instructions: j.CPU.Instructions, Time: j.CPU.Time}
		if call.Name == "LOOKUP" && j.CPU.Read(j.CPU.Call.Right()) == text.Sixbit("TEXT") {
			start = now
		} else if call.Name == "ENTER" {
			end = now
		}
	}
	job := monitor.NewJob(config)
	defer job.Close()
	if err := job.Start("MLISP", im.Image, cost.Core, 0); err != nil {
		return 0, err
	}
	if lisp, _ := guest.Inspect(job.CPU); lisp.Atom("MTRANS") == 0 { // the descriptor is not needed
		return 0, fmt.Errorf("it is not a LISP 1.6 that has MTRANS")
	}
	err = job.Run()
	if _, errResult := fmt.Sscan(string(files["text.lsp"]), &unread); err != nil || errResult != nil || complaint.Match(typed.Bytes()) {
		const shown = 600
		return 0, fmt.Errorf("%s could not be translated%s; the image typed:\n%s", f.Name, because(err), bytes.TrimSpace(typed.Bytes()[:min(typed.Len(), shown)]))
	}
	cost.add(start, end)
	return unread, nil
}
