"""Review, history, and the changes that are asked for rather than typed."""

from django.urls import path

from ..views import history, proposals, review

urlpatterns = [
    path("review", review.queue, name="queue"),
    path("review/several", review.several, name="several"),
    path("revisions/<int:pk>", review.revision, name="revision"),
    path("revisions/<int:pk>/decide", review.decide, name="decide"),
    path("revisions/<int:pk>/withdraw", review.withdraw, name="withdraw"),
    path("revisions/<int:pk>/discard", review.discard, name="discard"),
    path("revisions/<int:pk>/restore", proposals.restore, name="restore"),
    path("changes", history.changes, name="changes"),
    path("history/<identifier:identifier>", history.history, name="history"),
    path("delete/<identifier:identifier>", proposals.delete, name="delete"),
    path("reinstate/<identifier:identifier>", proposals.reinstate, name="reinstate"),
    path("merge/<identifier:identifier>", proposals.merge, name="merge"),
]
