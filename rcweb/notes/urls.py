from django.urls import include, path

from .views import calculations, course_format, editor, shelf

_calculation = [
    path("", calculations.reopen, name="calculation"),
    path("v<int:version>/", calculations.edit, name="edit-calculation"),
    path("copy/", shelf.copy, name="copy-calculation"),
    path("delete/", shelf.put_in_bin, {"deleted": True}, name="delete-calculation"),
    path("restore/", shelf.put_in_bin, {"deleted": False}, name="restore-calculation"),
]
_note = [
    path("", editor.edit, name="note"),
    path("note.pdf", editor.download, {"extension": "pdf"}, name="pdf"),
    path("note.docx", editor.download, {"extension": "docx"}, name="docx"),
    path("copy/", shelf.copy, name="copy-note"),
    path("delete/", shelf.put_in_bin, {"deleted": True}, name="delete-note"),
    path("restore/", shelf.put_in_bin, {"deleted": False}, name="restore-note"),
]

app_name = "notes"
urlpatterns = [
    path("saved/", shelf.shelf, name="shelf"),
    path("saved/new/<slug:name>/", calculations.save_new, name="save"),
    path("saved/export/", shelf.export, name="export"),
    path("saved/import/", shelf.import_file, name="import"),
    path("saved/empty-bin/", shelf.empty_bin, name="empty-bin"),
    path("saved/calculations/<int:pk>/", include(_calculation), {"kind": "calculation"}),
    path("saved/notes/new/", shelf.assemble, name="assemble"),
    path("saved/notes/<int:pk>/", include(_note), {"kind": "note"}),
    path("courses/<int:pk>/note-format/", course_format.edit, name="course-format"),
    path("courses/<int:pk>/note-format/sample.pdf", course_format.sample, name="course-sample"),
]
