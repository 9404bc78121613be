// The tests that need no DOM share a page, since loading the engine takes longer than most of them do.
for (const path of await (await fetch('/no-dom-tests.json')).json()) await import(path);
