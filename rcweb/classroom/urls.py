from django.urls import include, path
from django.views.generic import TemplateView

from .views import authoring, courses, homework, joining, notes, overseeing, students

app_name = "classroom"

_course = [
    path("", courses.course, name="course"),
    path("settings/", courses.edit, name="settings"),
    path("delete/", courses.delete, name="delete-course"),
    path("invitation/", courses.invitation, name="invitation"),
    path("calculators/", courses.close_calculators, name="close-calculators"),
    path("gradebook/", courses.gradebook, name="gradebook"),
    path("gradebook.<slug:extension>", courses.gradebook_file, name="gradebook-file"),
    path("students/", students.students, name="students"),
    path("students/import/", students.import_roster, name="import-roster"),
    path("students/logins/", students.reprint_logins, name="reprint-logins"),
    path("assignments/", authoring.choose, name="choose"),
    path("assignments/new/", authoring.create, name="create"),
]
_assignment = [
    path("", overseeing.assignment, name="assignment"),
    path("data/", authoring.edit_recipe, name="recipe"),
    path("table/", authoring.upload_table, name="table"),
    path("table.xlsx", authoring.sample_table, name="sample-table"),
    path("terms/", authoring.edit_terms, name="terms"),
    path("publish/", authoring.publish, name="publish"),
    path("withdraw/", authoring.withdraw, name="withdraw"),
    path("copy/", authoring.copy, name="copy"),
    path("live/", overseeing.live, name="live"),
    path("advance/", overseeing.advance, name="advance"),
    path("<slug:name>.pdf", overseeing.handout, name="handout"),
    path("submit/", homework.submit, name="submit"),
    path("draft/", homework.draft, name="draft"),
    path("record-book/", homework.give_record_book, name="record-book"),
    path("solution/", homework.solution, name="solution"),
    path("note/", notes.workbench, name="workbench"),
    path("note/submit/", notes.hand_in, name="hand-in"),
]
urlpatterns = [
    path("join/", joining.enter_code, name="enter-code"),
    path("join/<str:code>/", joining.join, name="join"),
    path("help/students/", TemplateView.as_view(template_name="classroom/guide_student.html"), name="student-guide"),
    path("help/instructors/", TemplateView.as_view(template_name="classroom/guide_instructor.html"), name="guide"),
    path("courses/", courses.home, name="home"),
    path("courses/<int:pk>/", include(_course)),
    path("students/<int:pk>/", students.student, name="student"),
    path("students/<int:pk>/password/", students.reset, name="reset-password"),
    path("students/<int:pk>/active/", students.set_active, name="set-active"),
    path("assignments/<int:pk>/", include(_assignment)),
    path("works/<int:pk>/", overseeing.work, name="work"),
    path("works/<int:pk>/solution/", overseeing.solution, name="work-solution"),
    path("works/<int:pk>/reissue/", overseeing.reissue, name="reissue"),
    path("attempts/<int:pk>/", notes.attempt, name="attempt"),
    path("attempts/<int:pk>/note.pdf", notes.attempt_pdf, name="attempt-pdf"),
]
