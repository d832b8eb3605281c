"""A PostGIS server in a temporary folder, which listens on loopback alone."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest
from qgis.core import QgsProviderRegistry


class Server:
    def __init__(self, port):
        self.port = port

    def connection(self, host="127.0.0.1"):
        return f"dbname='postgres' host={host} port={self.port} user='tester' sslmode=disable"

    def source(self, table, host="127.0.0.1"):
        return f'{self.connection(host)} key=\'id\' table="public"."{table}" (geom)'

    def sql(self, statements):
        provider = QgsProviderRegistry.instance().providerMetadata("postgres")
        return provider.createConnection(self.connection(), {}).executeSql(statements)

    def tables(self):
        query = "SELECT tablename::text FROM pg_tables WHERE schemaname = 'public' ORDER BY 1"
        return [name for (name,) in self.sql(query)]


@contextmanager
def running_server():
    programs = sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"))
    if not programs:
        pytest.skip("needs PostgreSQL with PostGIS; `make setup` installs them")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        user = "postgres" if os.geteuid() == 0 else None  # the server refuses to run as root
        if user:
            shutil.chown(folder, user)

        def control(*arguments):
            command = [programs[-1], "-D", f"{folder}/data", *arguments]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        control("init", "-o", "-U tester -A trust -E UTF8 --no-locale --no-sync")
        settings = f"-h 127.0.0.1 -p {port} -k {folder} -c fsync=off"
        control("start", "-l", f"{folder}/log", "-o", settings)
        try:
            client = [programs[-1].with_name("psql"), "-q", "-h", folder, "-p", str(port)]
            subprocess.run(
                [*client, "-c", "CREATE EXTENSION postgis", "postgres", "tester"], check=True
            )
            yield Server(port)
        finally:
            control("stop", "-m", "immediate")
