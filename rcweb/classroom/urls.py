from django.urls import path

from .views import courses, joining

app_name = "classroom"
urlpatterns = [
    path("join/", joining.enter_code, name="enter-code"),
    path("join/<str:code>/", joining.join, name="join"),
    path("courses/", courses.home, name="home"),
    path("courses/<int:pk>/", courses.course, name="course"),
]
