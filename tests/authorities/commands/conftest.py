"""Runs a command in this process, as a shell would see it."""

import json
from typing import NamedTuple

import pytest
from django.core.management import execute_from_command_line


class Result(NamedTuple):
    status: int
    output: bytes
    messages: str

    @property
    def objects(self):
        return [json.loads(line) for line in self.output.splitlines()]


@pytest.fixture
def run(capfdbinary, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("django.db.connections.close_all", lambda: None)
    monkeypatch.setattr("authorities.schema.migrate", lambda: None)

    def run(*arguments):
        try:
            status = execute_from_command_line(["vedette", *map(str, arguments)]) or 0
        except SystemExit as stop:
            status = stop.code
        output, messages = capfdbinary.readouterr()
        return Result(status, output, messages.decode())

    return run


@pytest.fixture
def save(tmp_path):
    def save(content, name="records"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    return save
