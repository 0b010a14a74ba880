"""mechcheck template"""

from pathlib import Path

import click

from mechcheck.catalogue import find
from mechcheck.exchange.xlsx.template import write_template
from mechcheck.packs import active_rules


@click.command("template")
@click.argument("calculation_id", metavar="ID")
@click.option("-o", "--output", required=True, type=click.Path(dir_okay=False, path_type=Path), help="The xlsx file.")
def command(calculation_id: str, output: Path) -> None:
    """Write a workbook to fill in for `mechcheck batch`."""
    if output.suffix.lower() != ".xlsx":
        raise click.BadParameter("A template is a workbook: its name must end in .xlsx.", param_hint="--output")
    workbook = write_template(find(calculation_id), active_rules())
    try:
        output.write_bytes(workbook)
    except OSError as error:
        raise click.BadParameter(f"{output}: {error.strerror}.", param_hint="--output") from None
