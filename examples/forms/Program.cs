// An order form that agrees with its server in six cultures. After `npm ci`: dotnet run --project examples/forms
var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages().AddClientCulture(); // The first line.
builder.WebHost.UseStaticWebAssets();

var app = builder.Build();
app.UseStaticFiles();
app.UseRequestLocalization(Forms.Pages.IndexModel.Cultures);
app.MapRazorPages();
app.Run();
