from fmea_site.accounts.views import account, joining, members, project_settings, sign_in, tokens, users

urlpatterns = [
    *account.urlpatterns,
    *joining.urlpatterns,
    *members.urlpatterns,
    *project_settings.urlpatterns,
    *sign_in.urlpatterns,
    *tokens.urlpatterns,
    *users.urlpatterns,
]
