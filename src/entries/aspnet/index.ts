// `dotnet-culture/aspnet`: makes a page's forms agree with the ASP.NET Core server that binds them.
import "../../shared/whole-core";

export { type BindableType, bindValue } from "./bind-value";
export { useWithJQueryValidation, type ValidationOptions } from "./use-with-jquery-validation";
