import pytest

from authorities import bulk
from authorities.models import Flag

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("count", [1, 2, 3, 4095, 4096, 4097, 9000])
def test_any_number_of_rows_is_inserted_in_order_and_no_more(count):
    rows = [(1, f"rule {number}", "error", number) for number in range(count)]
    columns = ("authority_id", "rule", "severity", "count")
    bulk.insert(Flag, columns, rows)
    assert list(Flag.objects.order_by("pk").values_list(*columns)) == rows
