"""`serve`, from an empty data folder to a clean stop."""

from tests.site.processes import Visitor


def test_a_new_site_serves_pages_and_stops_cleanly(new_site, vendor):
    server = new_site(vendor).serve()

    assert Visitor().get(server.setup_link()).status_code == 200
    assert server.stop() == 0
