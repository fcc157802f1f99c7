package originals

import (
	"context"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

var contents = map[string]string{"first": "the first file\n", "second": "the second, which is longer\n"}

func testStore(t *testing.T) Store {
	s := Store{Folder: filepath.Join(t.TempDir(), "home", "originals")}
	for _, name := range []string{"first", "second"} {
		s.Files = append(s.Files, File{Name: name, Size: len(contents[name]), Distributed: sum([]byte(contents[name]))})
	}
	return s
}

func stored(s Store) map[string]string {
	files := map[string]string{}
	paths, _ := filepath.Glob(filepath.Join(filepath.Dir(s.Folder), "*", "*"))
	for _, p := range paths {
		data, _ := os.ReadFile(p)
		files[filepath.Base(p)] += string(data)
	}
	return files
}

func TestInstallFromServer(t *testing.T) {
	serve := func(w http.ResponseWriter, r *http.Request) { w.Write([]byte(contents[path.Base(r.URL.Path)])) }
	busy := func(times int, wait string) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) {
			if times--; times < 0 {
				serve(w, r)
				return
			}
			w.Header().Set("Retry-After", wait)
			w.WriteHeader(http.StatusTooManyRequests)
		}
	}
	for name, c := range map[string]struct {
		second http.HandlerFunc
		want   string
	}{
		"whole":         {serve, ""},
		"redirect":      {func(w http.ResponseWriter, r *http.Request) { http.Redirect(w, r, "/moved/second", http.StatusFound) }, ""},
		"loop":          {func(w http.ResponseWriter, r *http.Request) { http.Redirect(w, r, "/second", http.StatusFound) }, "redirects"},
		"busy twice":    {busy(2, "0"), ""},
		"always busy":   {busy(99, "0"), "--from"},
		"busy for long": {busy(1, "3600"), "a wait of 1h"},
		"not found":     {http.NotFound, "not found"},
		"refused":       {func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusForbidden) }, "403"},
		"cut short": {func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Length", "28")
			w.Write([]byte("the sec"))
		}, "cut short"},
		"wrong bytes": {func(w http.ResponseWriter, _ *http.Request) { w.Write([]byte(strings.ToUpper(contents["second"]))) }, "SHA-256"},
		"too long":    {func(w http.ResponseWriter, _ *http.Request) { w.Write(make([]byte, 1<<20)) }, "SHA-256"},
		"silent":      {func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }, "sent nothing"},
		"stall": {func(w http.ResponseWriter, r *http.Request) {
			w.Write([]byte("the"))
			w.(http.Flusher).Flush()
			<-r.Context().Done()
		}, "sent nothing"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			mux := http.NewServeMux()
			mux.HandleFunc("/first", serve)
			mux.HandleFunc("/moved/", serve)
			mux.HandleFunc("/second", c.second)
			server := httptest.NewServer(mux)
			defer server.Close()
			s, done := testStore(t), 0
			in := Installer{From: server.URL, Patience: time.Second, Progress: func(_ string, n, total int) { done = 100 * n / total }}
			err := in.Install(context.Background(), s)
			if c.want == "" && (err != nil || done != 100 || !maps.Equal(stored(s), contents)) {
				t.Errorf("%v, at %d%%: %v", err, done, stored(s))
			}
			if c.want != "" && (err == nil || !strings.HasPrefix(err.Error(), "second, ") || !strings.Contains(err.Error(), c.want) || len(stored(s)) > 0) {
				t.Errorf("%v: %v", err, stored(s))
			}
		})
	}
}

func TestInstallFromCloneWithoutCheckout(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("there is no git")
	}
	s, clone := testStore(t), t.TempDir()
	os.Mkdir(filepath.Join(clone, "sys"), 0o777)
	for name, text := range contents {
		os.WriteFile(filepath.Join(clone, "sys", name), []byte(text), 0o666)
	}
	for _, command := range []string{"init", "add sys", "-c user.name=test -c user.email=test@example.com commit -m tape", "rm -r sys"} {
		if out, err := exec.Command("git", append([]string{"-C", clone}, strings.Fields(command)...)...).CombinedOutput(); err != nil {
			t.Fatalf("git %s: %s", command, out)
		}
	}
	if err := (&Installer{From: clone}).Install(context.Background(), s); err != nil || !maps.Equal(stored(s), contents) {
		t.Errorf("%v: %v", err, stored(s))
	}
}

func TestInstallFromFolder(t *testing.T) {
	s, clone := testStore(t), t.TempDir()
	os.Mkdir(filepath.Join(clone, "sys"), 0o777)
	for name, text := range contents {
		os.WriteFile(filepath.Join(clone, "sys", name), []byte(text), 0o666)
	}
	in := Installer{From: clone}
	if err := in.Install(context.Background(), s); err != nil {
		t.Fatal(err)
	}
	interrupted, cancel := context.WithCancel(context.Background())
	in.Progress = func(name string, _, _ int) {
		if name == "second" {
			cancel()
		}
	}
	if err := in.Install(interrupted, s); err == nil || !maps.Equal(stored(s), contents) {
		t.Errorf("an interrupted install gives %v, and leaves %v", err, stored(s))
	}
	cancel()
	os.WriteFile(filepath.Join(s.Folder, "first"), nil, 0o666)
	if _, err := s.Open(); err == nil || !strings.Contains(err.Error(), "damaged: first") {
		t.Errorf("a damaged store gives %v", err)
	}
	if err := in.Install(context.Background(), s); err != nil || !maps.Equal(stored(s), contents) {
		t.Errorf("installing again gives %v, and leaves %v", err, stored(s))
	}
}
