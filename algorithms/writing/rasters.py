"""A raster output, with its color ramp."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsCoordinateReferenceSystem,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.base.arrays import Floats
from ..framework.job import Job
from .sinks import style_text

# Shares of the greatest value and their colors, as #AARRGGBB
Ramp = tuple[tuple[float, str], ...]


def write_raster(
    job: Job, name: str, values: Floats, geotransform: tuple[float, ...], crs: Any, ramp: Ramp
) -> None:
    """Write one band of float32 `values`, colored from 0 to the greatest of them."""
    with job.delivery.file(name) as (path, draft):
        _save(path, values, geotransform, crs)
        draft.style = _style(path, float(values.max()), ramp)


def _save(path: Path, values: Floats, geotransform: tuple[float, ...], crs: Any) -> None:
    image = gdal.GetDriverByName("MEM").Create(
        "", values.shape[1], values.shape[0], 1, gdal.GDT_Float32
    )
    image.SetGeoTransform(geotransform)
    image.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
    image.WriteRaster(0, 0, values.shape[1], values.shape[0], values.tobytes())
    driver = QgsRasterFileWriter.driverForExtension(path.suffix) or "GTiff"
    options = ["COMPRESS=DEFLATE"] if driver == "GTiff" else []
    whole = False
    with suppress(RuntimeError):  # GDAL raises or returns None, as other plugins have set it
        if gdal.GetDriverByName(driver).CreateCopy(str(path), image, 0, options) is not None:
            written = gdal.Open(str(path))
            whole = written is not None and written.ReadRaster() is not None
            del written
    if not whole:
        raise OSError(gdal.GetLastErrorMsg().replace(str(path.parent), "").rstrip("."))


def _style(path: Path, greatest: float, colors: Ramp) -> str:
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(str(path), path.stem, "gdal", options)
    ramp = QgsColorRampShader(0, greatest)
    item = QgsColorRampShader.ColorRampItem
    ramp.setColorRampItemList(
        [
            item(share * greatest, QColor(color), f"{share * greatest:.3g}")
            for share, color in colors
        ]
    )
    shader = QgsRasterShader(0, greatest)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(greatest)
    layer.setRenderer(renderer)
    return style_text(layer)
