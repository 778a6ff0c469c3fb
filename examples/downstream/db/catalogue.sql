CREATE TABLE item (
  id INTEGER PRIMARY KEY,
  title TEXT NOT NULL,
  type TEXT NOT NULL REFERENCES item_type (code)
);
INSERT INTO item VALUES (1, 'The Lighthouse Cat', 'BD'), (2, 'Tides', 'VHS');
