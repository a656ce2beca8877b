from fmea_site.accounts.views import (
    account,
    joining,
    members,
    project_settings,
    second_factor,
    sign_in,
    sso,
    tokens,
    users,
)

urlpatterns = [
    *account.urlpatterns,
    *joining.urlpatterns,
    *members.urlpatterns,
    *project_settings.urlpatterns,
    *second_factor.urlpatterns,
    *sign_in.urlpatterns,
    *sso.urlpatterns,
    *tokens.urlpatterns,
    *users.urlpatterns,
]
