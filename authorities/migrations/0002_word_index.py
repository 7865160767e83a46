"""Indexes each word of every access point's key, for the `has_words` lookup.

SQLite drops a table's triggers whenever Django rebuilds it, so a migration that alters
AccessPoint must create them again.
"""

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

# Keys are already folded, so the tokenizer only has to split at spaces.
CREATE = {
    "sqlite": [
        """CREATE VIRTUAL TABLE authorities_words USING fts5(
            key, content='authorities_accesspoint', content_rowid='id', detail=none, columnsize=0,
            prefix='1 2 3', tokenize="ascii tokenchars '+#%$&'")""",
        """CREATE TRIGGER authorities_words_insert AFTER INSERT ON authorities_accesspoint BEGIN
            INSERT INTO authorities_words (rowid, key) VALUES (new.id, new.key);
        END""",
        """CREATE TRIGGER authorities_words_delete AFTER DELETE ON authorities_accesspoint BEGIN
            INSERT INTO authorities_words (authorities_words, rowid, key)
            VALUES ('delete', old.id, old.key);
        END""",
    ],
    "postgresql": [
        # The cost keeps the planner from reading the whole table in the hope of an early match.
        # It would be lost if the function were in SQL, which is inlined.
        """CREATE FUNCTION authorities_words(key text) RETURNS tsvector
            LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 1000
            AS $$ BEGIN RETURN array_to_tsvector(string_to_array(key, ' ')); END $$""",
        "CREATE INDEX authorities_words ON authorities_accesspoint USING gin (authorities_words(key))",
    ],
}
DROP = {
    "sqlite": [
        "DROP TRIGGER authorities_words_insert",
        "DROP TRIGGER authorities_words_delete",
        "DROP TABLE authorities_words",
    ],
    "postgresql": ["DROP INDEX authorities_words", "DROP FUNCTION authorities_words"],
}


def create(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    for statement in CREATE[schema_editor.connection.vendor]:
        schema_editor.execute(statement, params=None)


def drop(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    for statement in DROP[schema_editor.connection.vendor]:
        schema_editor.execute(statement, params=None)


class Migration(migrations.Migration):
    dependencies = [("authorities", "0001_initial")]
    operations = [migrations.RunPython(create, drop)]
