"""Import and export."""

from django.urls import path

from ..views import exports, imports

urlpatterns = [
    path("import", imports.imports, name="imports"),
    path("import/demo", imports.demo, name="demo"),
    path("import/<int:pk>", imports.batch, name="batch"),
    path("import/<int:pk>/act", imports.act, name="batch-action"),
    path("import/<int:pk>/progress", imports.progress, name="batch-progress"),
    path("import/<int:pk>/notes/<int:note>", imports.difference, name="batch-difference"),
    path("import/<int:pk>/report", imports.report, name="batch-report"),
    path("import/<int:pk>/rejected", imports.rejected, name="batch-rejected"),
    path("export", exports.export, name="export"),
    path("export/<uuid:pk>", exports.download, name="download"),
    path("export/<uuid:pk>/progress", exports.progress, name="download-progress"),
    path("export/<uuid:pk>/file", exports.file, name="download-file"),
]
