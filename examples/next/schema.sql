CREATE TABLE authors (id int PRIMARY KEY, name text NOT NULL);
CREATE TABLE posts (
  id int PRIMARY KEY,
  title text NOT NULL,
  likes int NOT NULL DEFAULT 0,
  author_id int NOT NULL REFERENCES authors
);

INSERT INTO authors SELECT n, 'Author ' || n FROM generate_series(1, 12) n;
INSERT INTO posts SELECT n, 'Post ' || n, 0, n FROM generate_series(1, 12) n;
